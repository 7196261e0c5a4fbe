import { All, Controller, Req, Res } from '@nestjs/common';
import type { Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, requestContextOf, Shortcuts } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { storageDescription } from './discovery/discovery.js';
import { MementoRequests } from './history/memento-requests.js';
import type { Exchange } from './http/exchange.js';
import { setMethods, storageDescriptionLink } from './http/headers.js';
import { sendNothing, sendRendition } from './http/send.js';
import { DESCRIPTION_SUFFIX, parseAddress, STORAGE_DESCRIPTION_PATH } from './model/address.js';
import { notAllowed, READ_METHODS } from './model/methods.js';
import { Finder } from './pods/finder.js';
import { Renditions } from './resources/renditions.js';
import { ResourceRequests, type Judged } from './resources/resource-requests.js';
import { RulesRequests } from './rules/rules-requests.js';

const PODS = { prefix: '/pods/', access: 'optional' } as const;

@Controller()
@Access(PODS.access)
export class PodsController {
  constructor(
    private readonly resources: ResourceRequests,
    private readonly rules: RulesRequests,
    private readonly memento: MementoRequests,
    private readonly finder: Finder,
    private readonly renditions: Renditions,
    shortcuts: Shortcuts,
  ) {
    shortcuts.add({ ...PODS, lookAhead: this.lookAhead.bind(this), answer: this.answer.bind(this) });
  }

  @All(`${PODS.prefix}*`)
  route(@CurrentCaller() caller: Caller, @Req() { raw }: FastifyRequest, @Res() reply: FastifyReply): Promise<void> {
    return this.answer(caller, raw, reply.hijack().raw);
  }

  /** Nearly every GET is a plain read. For the others, this goes unused. */
  private async lookAhead(presumed: Caller, request: IncomingMessage): Promise<Judged> {
    return this.resources.judge(presumed, parseAddress(requestContextOf(request).path));
  }

  private answer(
    caller: Caller,
    request: IncomingMessage,
    response: ServerResponse,
    judged?: Promise<Judged>,
  ): Promise<void> {
    const address = parseAddress(requestContextOf(request).path);
    const exchange = { caller, address, request, response };
    if (address.path === STORAGE_DESCRIPTION_PATH) return this.describeStorage(exchange);
    if (address.suffix && address.suffix !== DESCRIPTION_SUFFIX) return this.rules.answer(exchange);
    return this.memento.answer(exchange) ?? this.resources.answer(exchange, judged);
  }

  private async describeStorage(exchange: Exchange): Promise<void> {
    const { caller, address, request, response } = exchange;
    const { pod, url } = await this.finder.locate(caller.tenant, address);
    if (!READ_METHODS.includes(request.method ?? '')) throw notAllowed(READ_METHODS, 'The server keeps this document.');
    setMethods(response.setHeader('link', storageDescriptionLink(pod)), READ_METHODS);
    if (request.method === 'OPTIONS') return sendNothing(response);
    const turtle = storageDescription(caller.tenant, pod.url);
    await sendRendition(exchange, this.renditions.ofTurtle(caller, url, turtle, request.headers.accept));
  }
}
