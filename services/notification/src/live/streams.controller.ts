import { Controller, Get, Query, Req, Res } from '@nestjs/common';
import { acceptedRanges } from '@podstead/http-headers';
import { parseInput } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { Access, Clock, CurrentCaller, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Channels } from '../channels/channels.js';
import { directInterest, type Outlet } from '../listeners/listener.js';
import { Listeners } from '../listeners/listeners.js';
import { currentState } from '../model/change.js';
import { solidMessage, type MessageType } from '../model/messages.js';
import { holderOf } from '../model/subscription.js';
import { ReadAccess } from '../subscriptions/read-access.js';

const KEEP_ALIVE_MS = 30_000;
const CLOSE_GRACE_MS = 1000;

/** Clients take each chunk for a message, so nothing is written just to keep the connection alive. */
function openStream(reply: FastifyReply, mediaType: MessageType): Outlet {
  const response = reply.hijack().raw;
  response.socket?.setTimeout(0).setKeepAlive(true, KEEP_ALIVE_MS);
  response.writeHead(200, {
    'content-type': mediaType,
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
  });
  if (reply.request.method === 'HEAD') response.end();
  else response.flushHeaders();
  return {
    send: async (change) => {
      if (response.writableEnded) return;
      await new Promise((resolve) => response.write(`${solidMessage(change, mediaType)}\n`, resolve));
    },
    end: () => {
      response.end();
      setTimeout(() => response.writableFinished || response.destroy(), CLOSE_GRACE_MS).unref();
    },
  };
}

/** StreamingHTTPChannel2023. */
@Controller('notifications')
export class StreamsController {
  constructor(
    private readonly channels: Channels,
    private readonly listeners: Listeners,
    private readonly access: ReadAccess,
    private readonly clock: Clock,
  ) {}

  @Get('receive')
  @Access('public')
  async receive(
    @CurrentCaller() { tenant }: Caller,
    @Query('auth') secret: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { channel, interest, missed } = await this.channels.admit(tenant, secret, ['streaming']);
    const listener = await this.listeners.add(tenant, interest, reply.raw);
    const first = await missed();
    listener.start(openStream(reply, channel.terms.accept ?? 'application/ld+json'), first);
  }

  /** With no subscription, as the Community Solid Server offers it: Turtle, beginning with the current state. */
  @Get('stream')
  @Access('optional')
  async stream(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { topic } = parseInput(z.object({ topic: z.string() }), request.query, 'query');
    const { url } = await this.access.require(caller, topic);
    const holder = holderOf(caller, requestContextOf(request.raw).clientAddress);
    const interest = directInterest(caller, holder, url, this.clock.now());
    const listener = await this.listeners.add(caller.tenant, interest, reply.raw);
    // Read again now that we listen, so that no change falls between the two.
    const first = currentState(url, (await this.access.require(caller, url)).etag, this.clock.now());
    const wantsJson = acceptedRanges(request.headers.accept)[0] === 'application/ld+json';
    listener.start(openStream(reply, wantsJson ? 'application/ld+json' : 'text/turtle'), [first]);
  }
}
