import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { parseInput } from '@podstead/problems';
import { PIM, RDFS } from '@podstead/rdf';
import type { AgentCaller } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { notFound } from '../model/address.js';
import { PodStore } from '../pods/pod.store.js';
import { Provisioning } from './provisioning.js';

const newPod = z.object({ accessControl: z.enum(['acp', 'wac']).optional() }).optional();

const CONTEXT = {
  id: '@id',
  storage: { '@id': `${PIM}storage`, '@type': '@id' },
  profile: { '@id': `${RDFS}seeAlso`, '@type': '@id' },
};

/** The provisioning service of Inrupt's Enterprise Solid Server. */
@Controller('provision')
@Access('agent')
export class ProvisionController {
  constructor(
    private readonly provisioning: Provisioning,
    private readonly pods: PodStore,
  ) {}

  // NestJS drops a route's final slash, so `/provision/` is matched by a wildcard.
  @Post(['', '*'])
  async create(
    @CurrentCaller() caller: AgentCaller,
    @Param('*') rest: string | undefined,
    @JsonBody() body: unknown,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<object> {
    if (rest) throw notFound();
    const { url } = await this.provisioning.provision(caller, parseInput(newPod, body)?.accessControl);
    void reply.header('location', url);
    return { '@context': CONTEXT, id: caller.agent.webId, storage: url, profile: `${url}profile` };
  }

  @Get('list')
  async list(@CurrentCaller() { tenant, agent }: AgentCaller): Promise<string[]> {
    return (await this.pods.ownedBy(tenant, agent.webId)).map(({ url }) => new URL(url).pathname);
  }
}
