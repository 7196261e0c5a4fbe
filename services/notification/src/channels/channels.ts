import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import { backgroundCaller, type Caller, type Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { randomBytes } from 'node:crypto';
import type { Interest } from '../listeners/listener.js';
import { catchUp, type Change } from '../model/change.js';
import { derivedId } from '../model/derived-id.js';
import { holderOf, subscriberOf, type Subscription, type SubscriptionKind } from '../model/subscription.js';
import { ReadAccess } from '../subscriptions/read-access.js';
import { SubscriptionStore } from '../subscriptions/subscription.store.js';
import { Dispatcher } from '../webhooks/dispatcher.js';
import { receiverMistake } from '../webhooks/receiver-url.js';
import { channelDeliveries } from './channel-deliveries.js';
import type { ChannelRequest } from './channel-request.js';

export type ChannelKind = Exclude<SubscriptionKind, 'ess-webhook' | 'system-webhook'>;

export interface Channel extends Subscription {
  readonly kind: ChannelKind;
  readonly topic: string;
  readonly endsAt: Date;
}

const isChannel = (found: Subscription | undefined): found is Channel =>
  found !== undefined && found.kind !== 'ess-webhook' && found.kind !== 'system-webhook';

const noChannel = (): Problem =>
  new Problem('not-found', 'There is no such channel. It may have ended: subscribe again.');

/** Sockets carry no credentials, so a channel is reached by a secret. Only the id, which is its hash, is kept. */
@Injectable()
export class Channels {
  constructor(
    private readonly store: SubscriptionStore,
    private readonly access: ReadAccess,
    private readonly dispatcher: Dispatcher,
    private readonly clock: Clock,
  ) {}

  async open(
    caller: Caller,
    clientAddress: string,
    kind: ChannelKind,
    { topic, sendTo, startAt, endAt, ...terms }: ChannelRequest,
  ): Promise<{ channel: Channel; receiveFrom: string }> {
    const { tenant } = caller;
    const now = this.clock.now();
    const latest = new Date(now.getTime() + tenant.settings.channelLifetime);
    const startsAt = startAt && startAt > now ? startAt : now;
    const endsAt = endAt && endAt < latest ? endAt : latest;
    if (endsAt <= startsAt) throw new Problem('unprocessable', 'The channel would end before it starts.');
    const mistake = sendTo === undefined ? undefined : receiverMistake(tenant, sendTo);
    if (mistake !== undefined) throw new Problem('unprocessable', `sendTo ${mistake}.`);
    const readable = await this.access.require(
      caller,
      topic,
      kind === 'ess-websocket' ? 'bad-request' : 'unprocessable',
    );

    const secret = randomBytes(32).toString('base64url');
    const channel: Channel = {
      id: derivedId(secret),
      tenant: tenant.id,
      kind,
      holder: holderOf(caller, clientAddress),
      topic: readable.url,
      sendTo: sendTo ?? null,
      subscriber: subscriberOf(caller),
      terms,
      startsAt,
      endsAt,
    };
    await this.store.add(caller, channel, readable.facts);
    if (kind === 'webhook') {
      const missed = catchUp(channel.topic, terms.state, readable.etag, now);
      await this.dispatcher.enqueue(tenant.id, channelDeliveries(channel, missed));
    }
    const { notification: origin } = tenant.origins;
    const base = kind === 'streaming' ? origin : origin.replace(/^http/, 'ws');
    return { channel, receiveFrom: `${base}/notifications/receive?auth=${secret}` };
  }

  /** Its id is as hard to guess as its secret, and is all that it takes to see or cancel it. */
  async find(tenant: Tenant, id: string): Promise<Channel> {
    const found = await this.store.find(tenant.id, id);
    if (!isChannel(found)) throw noChannel();
    return found;
  }

  async cancel(caller: Caller, id: string): Promise<void> {
    const channel = await this.find(caller.tenant, id);
    await this.store.remove(caller, channel, channel.topic);
  }

  /** For a receiver that connects. `missed` is to be asked once it listens, so that no change falls between. */
  async admit(
    tenant: Tenant,
    secret: unknown,
    kinds: readonly ChannelKind[],
  ): Promise<{ channel: Channel; interest: Interest; missed: () => Promise<Change[]> }> {
    const channel = await this.find(tenant, derivedId(typeof secret === 'string' ? secret : ''));
    if (!kinds.includes(channel.kind)) throw noChannel();
    const missed = async (): Promise<Change[]> => {
      const { etag } = await this.access.require({ ...backgroundCaller(tenant), ...channel.subscriber }, channel.topic);
      return catchUp(channel.topic, channel.terms.state, etag, this.clock.now());
    };
    return { channel, interest: { ...channel, subscription: channel.id, rateMs: channel.terms.rateMs }, missed };
  }
}
