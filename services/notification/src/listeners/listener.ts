import type { TenantId } from '@podstead/identifiers';
import type { Caller } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Change } from '../model/change.js';
import { isInForce, subscriberOf, type Subscriber } from '../model/subscription.js';

export type Ending = 'cancelled' | 'expired' | 'refused' | 'overrun' | 'interrupted' | 'shutdown';

export interface Interest {
  readonly tenant: TenantId;
  readonly holder: string;
  readonly subscriber: Subscriber;
  readonly topic: string;
  readonly startsAt: Date;
  readonly endsAt: Date;
  /** The channel's id, if there is one. */
  readonly subscription?: string;
  readonly rateMs?: number | undefined;
  readonly hearsMemberEdits?: boolean;
}

/** Of a receiver that connects without a channel. */
export function directInterest(caller: Caller, holder: string, topic: string, now: Date): Interest {
  const { id, settings } = caller.tenant;
  const endsAt = new Date(now.getTime() + settings.channelLifetime);
  return { tenant: id, holder, subscriber: subscriberOf(caller), topic, startsAt: now, endsAt };
}

/** The connection's side of a listener. */
export interface Outlet {
  /** Resolves once the connection has taken the message. */
  send(change: Change): Promise<void>;
  end(reason: Ending): void;
}

export interface ListenerOptions {
  readonly maxPending: number;
  readonly mayRead: () => Promise<boolean>;
  readonly onEnd: () => void;
}

const CHECK_ATTEMPTS = 10;
const CHECK_PAUSE_MS = 1000;

/** One connection's wish to hear of one topic. It has a queue of its own, so a slow connection holds up no other. */
export class Listener {
  readonly id = randomUUID();
  private pending: Change[] = [];
  private outlet: Outlet | undefined;
  private ending: Ending | undefined;
  private sending = false;

  constructor(
    readonly interest: Interest,
    private readonly options: ListenerOptions,
  ) {}

  /** Until now, changes have waited. `first` goes ahead of them. */
  start(outlet: Outlet, first: readonly Change[] = []): void {
    if (this.ending) return outlet.end(this.ending);
    this.outlet = outlet;
    this.pending.unshift(...first);
    void this.flush();
  }

  offer(change: Change): void {
    const { interest } = this;
    if (this.ending || !isInForce(interest, new Date(change.at))) return;
    if (change.type === 'EditMember' && !interest.hearsMemberEdits) return;
    // Under a rate, only the latest change is worth telling.
    if (interest.rateMs) this.pending = [change];
    else if (this.pending.push(change) > this.options.maxPending) return this.end('overrun');
    void this.flush();
  }

  end(reason: Ending): void {
    if (this.ending) return;
    this.ending = reason;
    this.pending = [];
    this.outlet?.end(reason);
    this.options.onEnd();
  }

  private async flush(): Promise<void> {
    const { outlet } = this;
    if (this.sending || !outlet) return;
    this.sending = true;
    try {
      while (this.pending.length > 0) {
        // The check starts after these changes were made, so it sees every revocation that came before them.
        const changes = this.pending.splice(0);
        if (!(await this.mayRead())) return this.end('refused');
        for (const change of changes) if (!this.ending) await outlet.send(change);
        if (this.interest.rateMs) await sleep(this.interest.rateMs, undefined, { ref: false });
      }
    } catch {
      // Ending it is the only way to tell the receiver that it missed something.
      this.end('interrupted');
    } finally {
      this.sending = false;
    }
  }

  /** Waits out a short outage. */
  private async mayRead(): Promise<boolean> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.options.mayRead();
      } catch (error) {
        if (attempt === CHECK_ATTEMPTS || this.ending) throw error;
        await sleep(CHECK_PAUSE_MS);
      }
    }
  }
}
