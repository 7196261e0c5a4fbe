import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Settings } from '@podstead/config';
import type { TenantId } from '@podstead/identifiers';
import { Logger } from '@podstead/logging';
import { backgroundCaller, isAdministrator, type Tenant } from '@podstead/service-contracts';
import { Jobs, Tenants, type Job } from '@podstead/service-runtime';
import type { Subscription } from '../model/subscription.js';
import { ReadAccess } from '../subscriptions/read-access.js';
import { DeliveryStore, type Delivery, type NewDelivery } from './delivery.store.js';
import { Sender } from './sender.js';

const POLL_MS = 1000;
/** A queue that is being served costs little more than a socket, so slow receivers do not use these up. */
const MAX_TURNS = 2000;
/** After this a busy queue is released and claimed anew, which keeps leases short. */
const TURN_MS = 5000;
const SUSPENDED_PAUSE_MS = 60_000;
const MAX_BACK_OFF_MS = 3_600_000;

export function backOff(firstDelayMs: number, failures: number): number {
  return Math.min(firstDelayMs * 4 ** (failures - 1), MAX_BACK_OFF_MS);
}

/** Sends queued webhook messages: those of one subscription in order, and each subscription apart from the others. */
@Injectable()
export class Dispatcher implements OnModuleDestroy {
  private readonly turns = new Set<Promise<void>>();
  private readonly job: Job;

  constructor(
    private readonly store: DeliveryStore,
    private readonly sender: Sender,
    private readonly access: ReadAccess,
    private readonly tenants: Tenants,
    private readonly jobs: Jobs,
    @Inject(Settings) private readonly settings: Settings,
    @Inject(Logger) private readonly logger: Logger,
  ) {
    this.job = jobs.every('send-webhooks', POLL_MS, () => this.claim());
  }

  async enqueue(tenant: TenantId, deliveries: readonly NewDelivery[]): Promise<void> {
    if (deliveries.length === 0) return;
    const { maxWebhookFailures: maxFailures } = (await this.tenants.byId(tenant)).settings;
    await this.store.enqueue(tenant, deliveries, { maxPending: this.settings.maxPendingNotifications, maxFailures });
    this.wake();
  }

  wake(): void {
    this.job.wake();
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.turns);
  }

  private async claim(): Promise<void> {
    const leaseMs = 2 * TURN_MS + this.settings.outboundTimeout;
    for (const subscription of await this.store.claim(MAX_TURNS - this.turns.size, leaseMs)) {
      const turn: Promise<void> = this.serve(subscription)
        .then((pauseMs) => this.store.release(subscription, pauseMs))
        .then(() => this.wake())
        .catch((err: unknown) => this.logger.warn({ err }, 'A webhook could not be served. It will be tried again.'))
        .finally(() => this.turns.delete(turn));
      this.turns.add(turn);
    }
  }

  /** Tells how long the queue must then rest. */
  private async serve(subscription: Subscription): Promise<number> {
    const { rateMs } = subscription.terms;
    const deadline = performance.now() + TURN_MS;
    if (rateMs) await this.store.keepOnlyLatest(subscription);
    while (performance.now() < deadline && !this.jobs.signal.aborted) {
      const tenant = await this.tenants.byId(subscription.tenant);
      if (tenant.suspended) return SUSPENDED_PAUSE_MS;
      const delivery = await this.store.next(subscription);
      if (!delivery) break;
      const pauseMs = Math.max(await this.attempt(tenant, subscription, delivery), rateMs ?? 0);
      if (pauseMs > 0) return pauseMs;
    }
    return 0;
  }

  /** Tells how long to wait before the next attempt. */
  private async attempt(tenant: Tenant, subscription: Subscription, delivery: Delivery): Promise<number> {
    const { webhookAttempts, webhookRetryDelay, maxWebhookFailures } = tenant.settings;
    const isAllowed = await this.isAllowed(tenant, subscription, delivery);
    const failure = isAllowed ? await this.sender.send(tenant, subscription, delivery.body) : undefined;
    if (failure === undefined) await this.store.remove(delivery);
    // Our own shutdown is not held against the receiver.
    if (failure === undefined || this.jobs.signal.aborted) return 0;

    const failures = delivery.attempts + 1;
    if (failures < webhookAttempts) {
      await this.store.countAttempt(delivery);
      return backOff(webhookRetryDelay, failures);
    }
    await this.store.fail(delivery, failure, maxWebhookFailures);
    return 0;
  }

  private async isAllowed(
    tenant: Tenant,
    { kind, subscriber }: Subscription,
    { resource }: Delivery,
  ): Promise<boolean> {
    if (kind === 'system-webhook') return isAdministrator({ ...backgroundCaller(tenant), ...subscriber });
    return resource === null || this.access.allowsDelivery(tenant.id, subscriber, resource);
  }
}
