import type { Fetch, Session } from '../http/session.js';
import type { LocalReplica } from './local-replica.js';
import { watch } from './notifications.js';
import { exchange } from './pod-replica.js';

const REQUEST_TIMEOUT_MS = 120_000;
const FIRST_RETRY_MS = 1000;
/** Also the pause between syncs while all is quiet, in case a notification was lost or there are none. */
const LONGEST_PAUSE_MS = 60_000;

/** Runs one sync at a time, on request and, after `start`, by itself. */
export class Synchronizer {
  private readonly session: Session;
  private readonly stopping = new AbortController();
  private onError: ((error: unknown) => void) | undefined;
  private url: string | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private waiting: Promise<void> | undefined;
  private watching: Promise<void> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private lostChannels = 0;

  constructor(
    session: Session,
    private readonly locate: (session: Session) => Promise<string>,
    private readonly local: LocalReplica,
  ) {
    // A request that hung when the network went would hold up every later sync.
    const fetch: Fetch = (input, init) =>
      session.fetch(input, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
    this.session = { webId: session.webId, fetch };
  }

  start(onError: (error: unknown) => void): void {
    this.onError = onError;
    (globalThis as Partial<EventTarget>).addEventListener?.('online', this.nudge, { signal: this.stopping.signal });
    this.nudge();
  }

  /** Syncs in the background, if it was started. */
  readonly nudge = (): void => {
    if (this.onError && !this.stopping.signal.aborted && !this.waiting) this.sync().catch(this.onError);
  };

  /** The sync that it waits for begins after this call. Callers share one that has not begun yet. */
  sync(): Promise<void> {
    if (!this.waiting) {
      this.waiting = this.running.then(() => this.run());
      this.running = this.waiting.catch(() => undefined);
    }
    return this.waiting;
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    clearTimeout(this.timer);
    await Promise.all([this.running, this.watching]);
  }

  private async run(): Promise<void> {
    this.waiting = undefined;
    try {
      this.url ??= await this.locate(this.session);
      await exchange(this.session, this.url, this.local);
    } catch (error) {
      this.schedule(FIRST_RETRY_MS * 2 ** this.failures++);
      throw error;
    }
    this.failures = 0;
    this.schedule(LONGEST_PAUSE_MS);
    this.keepWatching(this.url);
  }

  private schedule(pause: number): void {
    clearTimeout(this.timer);
    if (this.onError && !this.stopping.signal.aborted)
      this.timer = setTimeout(this.nudge, Math.min(pause, LONGEST_PAUSE_MS));
  }

  private keepWatching(url: string): void {
    if (!this.onError || this.watching || this.stopping.signal.aborted) return;
    const onChange = (): void => {
      this.lostChannels = 0;
      this.nudge();
    };
    // The sync that follows a lost channel asks for a new one, and reports the error if the pod is out of reach.
    const retry = (): void => {
      this.watching = undefined;
      this.schedule(FIRST_RETRY_MS * 2 ** this.lostChannels++);
    };
    this.watching = watch(this.session, url, onChange, this.stopping.signal).then(retry, retry);
  }
}
