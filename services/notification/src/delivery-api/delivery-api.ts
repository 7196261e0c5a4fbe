import { Injectable } from '@nestjs/common';
import { canonicalResourceUrl } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { randomUUID } from 'node:crypto';
import { subscriberOf, type Subscription } from '../model/subscription.js';
import { ReadAccess } from '../subscriptions/read-access.js';
import { SubscriptionStore, type Page } from '../subscriptions/subscription.store.js';
import { Dispatcher } from '../webhooks/dispatcher.js';
import { FailureStore, type Failure, type Replay } from './failure.store.js';
import type { Scope, SubscriptionRequest } from './subscription-request.js';

export function subscriptionUrl({ origins }: Tenant, { id, kind }: Subscription): string {
  return `${origins.notification}/notifications/${kind === 'system-webhook' ? 'system/' : ''}subscriptions/${id}`;
}

const holderOf = ({ agent }: Caller): string => agent?.webId ?? 'operator';

/** Inrupt's Notification Delivery Service. A user has their own subscriptions; administrators share the system's. */
@Injectable()
export class DeliveryApi {
  constructor(
    private readonly subscriptions: SubscriptionStore,
    private readonly failures: FailureStore,
    private readonly access: ReadAccess,
    private readonly dispatcher: Dispatcher,
    private readonly clock: Clock,
  ) {}

  async subscribe(caller: Caller, scope: Scope, request: SubscriptionRequest): Promise<Subscription> {
    const { tenant, agent } = caller;
    const { type, dispatch, storage, purpose, dataMinimization } = request;
    const startsAt = this.clock.now();
    const lifetime = tenant.settings.webhookSubscriptionLifetime;
    const readable = storage && scope === 'user' ? await this.access.require(caller, storage) : undefined;
    const topic = storage ? canonicalResourceUrl(storage) : null;
    if (topic === undefined) throw new Problem('bad-request', 'storage must be the URL of a resource or a container.');

    const subscription: Subscription = {
      id: randomUUID(),
      tenant: tenant.id,
      kind: scope === 'user' ? 'ess-webhook' : 'system-webhook',
      holder: holderOf(caller),
      topic,
      sendTo: dispatch.uri,
      subscriber: subscriberOf(caller),
      terms: {
        events: [...new Set(type)],
        purpose: purpose ?? undefined,
        retentionPeriod: dataMinimization?.retentionPeriod ?? undefined,
        serverCertificate: dispatch.authentication?.parameters.serverCertificate,
      },
      startsAt,
      endsAt: lifetime === undefined ? null : new Date(startsAt.getTime() + lifetime),
    };
    const facts = readable?.facts ?? { object: subscriptionUrl(tenant, subscription), owner: agent?.webId };
    await this.subscriptions.add(caller, subscription, facts);
    return subscription;
  }

  list(caller: Caller, scope: Scope, page: Page): Promise<Subscription[]> {
    return this.subscriptions.list(caller.tenant.id, scope === 'user' ? holderOf(caller) : undefined, page);
  }

  /** As Inrupt's service does, this answers 403 alike for someone else's and for one that does not exist. */
  async find(caller: Caller, scope: Scope, id: string): Promise<Subscription> {
    const found = await this.subscriptions.find(caller.tenant.id, id);
    if (scope === 'system' && found?.kind === 'system-webhook') return found;
    if (scope === 'user' && found?.kind === 'ess-webhook' && found.holder === holderOf(caller)) return found;
    throw new Problem('forbidden', 'You have no such subscription.');
  }

  unsubscribe(caller: Caller, subscription: Subscription): Promise<void> {
    return this.subscriptions.remove(caller, subscription, subscriptionUrl(caller.tenant, subscription));
  }

  failuresOf(subscription: Subscription, page: Page): Promise<Failure[]> {
    return this.failures.list(subscription, page);
  }

  async replay(caller: Caller, subscription: Subscription): Promise<Replay> {
    const id = await this.failures.replay(caller, subscription, subscriptionUrl(caller.tenant, subscription));
    this.dispatcher.wake();
    return this.findReplay(subscription, id);
  }

  async findReplay(subscription: Subscription, id: string): Promise<Replay> {
    const replay = await this.failures.findReplay(subscription, id);
    if (!replay) throw new Problem('not-found', 'This subscription has no such task.');
    return replay;
  }
}
