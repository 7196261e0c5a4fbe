import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { Database, Notices } from '@podstead/database';
import { newRequestId, type Tenant } from '@podstead/service-contracts';
import { Clock, Jobs, type Job } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';
import type { Writable } from 'node:stream';
import { ReadAccess } from '../subscriptions/read-access.js';
import { Listener, type Interest } from './listener.js';
import { ListenerStore, RENEW_EVERY_MS, type Mail } from './listener.store.js';
import { Seats } from './seats.js';
import { whenClosed } from './when-closed.js';

/** NOTIFY wakes us sooner. This covers the time in which its connection is down. */
const POLL_MS = 1000;
const REMEMBERED_CHANGES = 20_000;

/** The listeners of this replica. */
@Injectable()
export class Listeners implements OnModuleDestroy {
  private readonly replica = `podstead_${newRequestId()}`;
  private readonly byId = new Map<string, Listener>();
  private readonly byTopic = new Map<string, Set<Listener>>();
  private readonly registering = new Set<Listener>();
  /** Events may come twice. */
  private readonly told = new LRUCache<string, true>({ maxSize: REMEMBERED_CHANGES, sizeCalculation: () => 1 });
  private readonly notices: Notices;
  private readonly reading: Job;
  private hasListened = false;

  constructor(
    private readonly store: ListenerStore,
    private readonly seats: Seats,
    private readonly access: ReadAccess,
    private readonly clock: Clock,
    @Inject(Settings) private readonly settings: Settings,
    database: Database,
    jobs: Jobs,
  ) {
    this.reading = jobs.every('read-mail', POLL_MS, () => this.readMail());
    this.notices = new Notices(database, this.replica, { onNotice: this.reading.wake });
    jobs.every('renew-listeners', RENEW_EVERY_MS, () => this.renew());
    jobs.every('expire-listeners', POLL_MS, () => Promise.resolve(this.expire()));
    jobs.signal.addEventListener('abort', () => this.byId.forEach((listener) => listener.end('shutdown')));
  }

  /** Once this resolves, the listener hears of every change, whichever replica makes it. It ends with `connection`. */
  async add(tenant: Tenant, interest: Interest, connection: Writable): Promise<Listener> {
    const freeSeat = this.seats.take(tenant, interest.holder);
    const key = `${tenant.id} ${interest.topic}`;
    const peers = this.byTopic.get(key) ?? new Set();
    const hangUp = (): void => listener.end('cancelled');
    const listener: Listener = new Listener(interest, {
      maxPending: this.settings.maxPendingNotifications,
      mayRead: () => this.access.allowsDelivery(tenant.id, interest.subscriber, interest.topic),
      onEnd: () => {
        freeSeat();
        connection.off('close', hangUp);
        this.byId.delete(listener.id);
        if (peers.delete(listener) && peers.size === 0) this.byTopic.delete(key);
        // A row that stays behind is not renewed, and so goes later.
        this.store.remove(listener.id).catch(() => undefined);
      },
    });
    this.byId.set(listener.id, listener);
    this.byTopic.set(key, peers.add(listener));
    this.registering.add(listener);
    this.hasListened = true;
    try {
      await this.store.add(this.replica, listener);
    } catch (error) {
      listener.end('interrupted');
      throw error;
    } finally {
      this.registering.delete(listener);
    }
    whenClosed(connection, hangUp);
    this.reading.wake();
    return listener;
  }

  async onModuleDestroy(): Promise<void> {
    await this.notices.close();
    if (this.hasListened) await this.store.forgetReplica(this.replica).catch(() => undefined);
  }

  private async readMail(): Promise<void> {
    if (!this.hasListened) return;
    try {
      await this.notices.listen();
    } finally {
      if (await this.store.readMail(this.replica, (mail) => this.distribute(mail))) this.reading.wake();
    }
  }

  private distribute({ tenant, changes = [], dismissed = [] }: Mail): void {
    for (const id of dismissed) this.byId.get(id)?.end('cancelled');
    for (const change of changes) {
      if (this.told.has(change.id)) continue;
      this.told.set(change.id, true);
      this.byTopic.get(`${tenant} ${change.topic}`)?.forEach((listener) => listener.offer(change));
    }
  }

  /** A listener whose row is gone hears nothing any more, so its receiver must connect again. */
  private async renew(): Promise<void> {
    const registered = [...this.byId.values()].filter((listener) => !this.registering.has(listener));
    const known = await this.store.renew(registered.map(({ id }) => id));
    for (const listener of registered) if (!known.has(listener.id)) listener.end('interrupted');
  }

  private expire(): void {
    const now = this.clock.now().getTime();
    for (const listener of this.byId.values()) if (listener.interest.endsAt.getTime() <= now) listener.end('expired');
  }
}
