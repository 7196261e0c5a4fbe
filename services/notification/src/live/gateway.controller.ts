import { Controller, HttpCode, Post, Req } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody, requestContextOf } from '@podstead/service-runtime';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Channels } from '../channels/channels.js';
import { ESS_SUBPROTOCOL } from './sockets.js';

const negotiation = z.object({
  protocols: z.array(z.string()).refine((protocols) => protocols.includes('ws'), 'must include "ws"'),
  features: z.array(z.string()).optional(),
});
const connection = z.object({ topic: z.string() });

/** The two steps by which Inrupt's libraries find their WebSocket. Both must answer exactly 200. */
@Controller('notifications')
export class GatewayController {
  constructor(private readonly channels: Channels) {}

  @Post('gateway')
  @Access('public')
  @HttpCode(200)
  negotiate(@CurrentCaller() { tenant }: Caller, @JsonBody() body: unknown): object {
    parseInput(negotiation, body);
    return { protocol: 'ws', endpoint: `${tenant.origins.notification}/notifications/websocket`, features: [] };
  }

  @Post('websocket')
  @Access('optional')
  @HttpCode(200)
  async connect(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @JsonBody() body: unknown,
  ): Promise<object> {
    const { clientAddress } = requestContextOf(request.raw);
    const { receiveFrom } = await this.channels.open(
      caller,
      clientAddress,
      'ess-websocket',
      parseInput(connection, body),
    );
    return { protocol: 'ws', subprotocol: ESS_SUBPROTOCOL, endpoint: receiveFrom };
  }
}
