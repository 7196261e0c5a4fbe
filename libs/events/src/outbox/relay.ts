import type { Logger } from '@podstead/logging';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AnyEvent } from '../bus/bus.js';

export type Publish = (events: readonly AnyEvent[]) => Promise<void>;

/** Somewhere that holds committed events until they are published. */
export interface EventSource {
  /** Publishes the oldest pending events, then forgets them. Tells whether to come back at once. */
  drain(publish: Publish): Promise<boolean>;
}

/** Finds what a replica left behind when it died. Events of this process wake the relay. */
const POLL_MS = 1000;
/** A pause makes the batches larger and so cheaper. It grows with the load, which the last round's length shows. */
const GATHER = { minMs: 20, maxMs: 250, timesLastRound: 5 };
const MAX_BACK_OFF_MS = 5000;
const ROUNDS_AT_STOP = 5;

/** Moves events from a source to the bus. */
export class Relay {
  private awake = true;
  private stopped = false;
  private interrupt: (() => void) | undefined;
  private running: Promise<void> | undefined;

  constructor(
    private readonly source: EventSource,
    private readonly publish: Publish,
    private readonly logger: Logger,
  ) {}

  start(): void {
    this.running = this.run();
  }

  wake(): void {
    if (this.awake) return;
    this.awake = true;
    this.interrupt?.();
  }

  /** What cannot be published now waits in the source for the next start. */
  async stop(): Promise<void> {
    this.stopped = true;
    this.interrupt?.();
    await this.running;
  }

  private async run(): Promise<void> {
    let failures = 0;
    while (!this.stopped) {
      this.awake = false;
      try {
        const startedAt = performance.now();
        const hasMore = await this.source.drain(this.publish);
        failures = 0;
        if (hasMore) continue;
        const endedAt = performance.now();
        const nextAt = endedAt + Math.min((endedAt - startedAt) * GATHER.timesLastRound, GATHER.maxMs);
        await this.pause(POLL_MS);
        await sleep(Math.max(nextAt - performance.now(), GATHER.minMs));
      } catch (err) {
        if (failures++ === 0) this.logger.warn({ err }, 'Events cannot be published. They wait in the outbox.');
        await this.pause(Math.min(100 * 2 ** failures, MAX_BACK_OFF_MS), 'even if woken');
      }
    }
    for (let round = 0; failures === 0 && round < ROUNDS_AT_STOP; round++) {
      if (!(await this.source.drain(this.publish).catch(() => false))) break;
    }
  }

  private async pause(milliseconds: number, insist?: 'even if woken'): Promise<void> {
    if (insist) this.awake = true;
    else if (this.awake) return;
    if (this.stopped) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      this.interrupt = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
