import { Controller, Delete, Get, Header, HttpCode, Options, Param, Post, Req } from '@nestjs/common';
import { NOTIFY } from '@podstead/rdf';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody, requestContextOf } from '@podstead/service-runtime';
import type { FastifyRequest } from 'fastify';
import { NOTIFICATION_CONTEXT } from '../model/messages.js';
import { senderOf } from '../webhooks/sender.js';
import { CHANNEL_TYPES, parseChannelRequest, type ChannelType } from './channel-request.js';
import { Channels, type Channel } from './channels.js';

const JSON_LD = 'application/ld+json';
const SERVICES = Object.keys(CHANNEL_TYPES) as ChannelType[];
const WEBHOOKS: ChannelType = 'WebhookChannel2023';

function channelTypeOf(request: FastifyRequest): ChannelType {
  return request.routeOptions.url?.split('/').at(-1) as ChannelType;
}

function describe(tenant: Tenant, { id, kind, topic, sendTo, terms, startsAt, endsAt }: Channel): object {
  return {
    '@context': [NOTIFICATION_CONTEXT],
    id: `${tenant.origins.notification}/notifications/channels/${id}`,
    type: NOTIFY + (SERVICES.find((type) => CHANNEL_TYPES[type] === kind) ?? ''),
    topic,
    ...(sendTo !== null && { sendTo, sender: senderOf(tenant).webId }),
    startAt: startsAt,
    endAt: endsAt,
    rate: terms.rateMs === undefined ? undefined : `PT${terms.rateMs / 1000}S`,
    accept: terms.accept,
    state: terms.state,
  };
}

/** The subscription services of the Solid Notifications Protocol, and the channels that they make. */
@Controller('notifications')
@Access('public')
export class ChannelsController {
  constructor(private readonly channels: Channels) {}

  @Get(SERVICES)
  @Header('content-type', JSON_LD)
  service(@Req() request: FastifyRequest): object {
    return {
      '@context': [NOTIFICATION_CONTEXT],
      id: requestContextOf(request.raw).url,
      channelType: NOTIFY + channelTypeOf(request),
      feature: ['accept', 'endAt', 'rate', 'startAt', 'state'].map((feature) => NOTIFY + feature),
    };
  }

  @Options(SERVICES)
  @HttpCode(204)
  @Header('allow', 'GET, HEAD, OPTIONS, POST')
  @Header('accept-post', JSON_LD)
  options(): void {
    // The headers are the answer.
  }

  @Post(SERVICES.filter((type) => type !== WEBHOOKS))
  @Access('optional')
  @HttpCode(200)
  @Header('content-type', JSON_LD)
  async subscribe(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @JsonBody() body: unknown,
  ): Promise<object> {
    const type = channelTypeOf(request);
    const wish = parseChannelRequest(type, body, request.headers['content-type']);
    const { clientAddress } = requestContextOf(request.raw);
    const { channel, receiveFrom } = await this.channels.open(caller, clientAddress, CHANNEL_TYPES[type], wish);
    return { ...describe(caller.tenant, channel), ...(channel.sendTo === null && { receiveFrom }) };
  }

  /** A webhook makes this server call another, so someone must answer for it. */
  @Post(WEBHOOKS)
  @Access('grantee')
  @HttpCode(200)
  @Header('content-type', JSON_LD)
  subscribeWebhook(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @JsonBody() body: unknown,
  ): Promise<object> {
    return this.subscribe(caller, request, body);
  }

  @Get('channels/:id')
  @Header('content-type', JSON_LD)
  @Header('cache-control', 'no-store')
  async channel(@CurrentCaller() { tenant }: Caller, @Param('id') id: string): Promise<object> {
    return describe(tenant, await this.channels.find(tenant, id));
  }

  @Delete('channels/:id')
  @HttpCode(204)
  cancel(@CurrentCaller() caller: Caller, @Param('id') id: string): Promise<void> {
    return this.channels.cancel(caller, id);
  }
}
