import { Controller, Delete, Get, HttpCode, Injectable, Param, Post, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Subscription } from '../model/subscription.js';
import type { Page } from '../subscriptions/subscription.store.js';
import { senderOf } from '../webhooks/sender.js';
import { DeliveryApi, subscriptionUrl } from './delivery-api.js';
import type { Replay } from './failure.store.js';
import { subscriptionRequestFor, type Scope } from './subscription-request.js';

const paging = z.object({
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  pageSize: z.coerce.number().int().min(1).max(100).default(10),
});
const replayRequest = z.object({ action: z.literal('retry') });

async function paged(reply: FastifyReply, load: (page: Page) => Promise<object[]>): Promise<object> {
  const { page, pageSize } = parseInput(paging, reply.request.query, 'query');
  const items = await load({ offset: (page - 1) * pageSize, limit: pageSize + 1 });
  const { url } = requestContextOf(reply.request.raw);
  const link = (to: number, relation: string): string => `<${url}?page=${to}&pageSize=${pageSize}>; rel="${relation}"`;
  const links = [page > 1 && link(page - 1, 'prev'), items.length > pageSize && link(page + 1, 'next')].filter(Boolean);
  if (links.length > 0) reply.header('link', links.join(', '));
  return { items: items.slice(0, pageSize) };
}

function describe(tenant: Tenant, subscription: Subscription): object {
  const { id, topic, sendTo, endsAt } = subscription;
  const { events, purpose, retentionPeriod, serverCertificate } = subscription.terms;
  const authentication = serverCertificate && { type: 'mtls', parameters: { serverCertificate } };
  return {
    id,
    type: events,
    status: 'Active',
    storage: topic ?? undefined,
    purpose,
    dispatch: { type: 'webhook', uri: sendTo, authentication },
    dataMinimization: retentionPeriod && { retentionPeriod },
    deliveryFailures: `${subscriptionUrl(tenant, subscription)}/delivery-failures`,
    jku: senderOf(tenant).keySet,
    expiration: endsAt ?? undefined,
  };
}

/** The routes that both scopes have. */
@Injectable()
abstract class SubscriptionRoutes {
  protected abstract readonly scope: Scope;

  constructor(private readonly api: DeliveryApi) {}

  @Post()
  async subscribe(
    @CurrentCaller() caller: Caller,
    @JsonBody() body: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const request = parseInput(subscriptionRequestFor(caller.tenant, this.scope), body);
    const subscription = await this.api.subscribe(caller, this.scope, request);
    reply.header('location', subscriptionUrl(caller.tenant, subscription));
    return describe(caller.tenant, subscription);
  }

  @Get()
  list(@CurrentCaller() caller: Caller, @Res({ passthrough: true }) reply: FastifyReply): Promise<object> {
    return paged(reply, async (page) =>
      (await this.api.list(caller, this.scope, page)).map((each) => describe(caller.tenant, each)),
    );
  }

  @Get(':id')
  async show(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<object> {
    return describe(caller.tenant, await this.api.find(caller, this.scope, id));
  }

  @Delete(':id')
  @HttpCode(204)
  async unsubscribe(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    await this.api.unsubscribe(caller, await this.api.find(caller, this.scope, id));
  }

  @Get(':id/delivery-failures')
  async failures(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    const subscription = await this.api.find(caller, this.scope, id);
    return paged(reply, (page) => this.api.failuresOf(subscription, page));
  }

  @Post(':id/delivery-failures/reprocess')
  async replay(
    @CurrentCaller() caller: Caller,
    @Param('id') id: string,
    @JsonBody() body: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Replay> {
    const subscription = await this.api.find(caller, this.scope, id);
    parseInput(replayRequest, body);
    const replay = await this.api.replay(caller, subscription);
    reply.header(
      'location',
      `${subscriptionUrl(caller.tenant, subscription)}/delivery-failures/reprocess/${replay.id}`,
    );
    return replay;
  }

  @Get(':id/delivery-failures/reprocess/:task')
  async task(@CurrentCaller() caller: Caller, @Param('id') id: string, @Param('task') task: string): Promise<Replay> {
    return this.api.findReplay(await this.api.find(caller, this.scope, id), task);
  }
}

@Controller('notifications/subscriptions')
@Access('agent')
export class UserSubscriptionsController extends SubscriptionRoutes {
  protected readonly scope = 'user';
}

@Controller('notifications/system/subscriptions')
@Access('administrator')
export class SystemSubscriptionsController extends SubscriptionRoutes {
  protected readonly scope = 'system';
}
