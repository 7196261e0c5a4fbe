import { Get, HttpCode, Post, Query } from '@nestjs/common';
import { OutboundHttp } from '@podstead/outbound-http';
import { parseInput, Problem } from '@podstead/problems';
import { StorageApi, type AgentCaller, type MemberInfo } from '@podstead/service-contracts';
import { Access, CurrentCaller, JsonBody } from '@podstead/service-runtime';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { SIGNED_IN } from '../api/access-rules.js';
import { ApiController } from '../api/api-controller.js';
import { SUCCESS, type Success } from '../api/success.js';
import { OwnResources } from '../files/own-resources.js';
import { webIdSchema } from '../model/policy.js';
import { Parties } from '../parties/parties.js';
import { ownSpace } from '../spaces/space.js';
import type { Item } from './items.js';
import { WalletFolder } from './wallet-folder.js';

const MAX_CREDENTIAL_SIZE = 1024 * 1024;

const searchSchema = z.object({ webId: webIdSchema, type: z.string().min(1) });
const promptSchema = z.object({ resource: z.string(), client: z.string() });
const typesSchema = z.union([z.string(), z.array(z.string())]).default([]);
const typedSchema = z.object({ type: typesSchema, '@type': typesSchema });

const mayBeCredential = ({ contentType = '', size }: MemberInfo): boolean =>
  /^application\/([\w.]+\+)*json\b/i.test(contentType) && size <= MAX_CREDENTIAL_SIZE;

/** Someone shows a QR code; the wallet finds the credential that they want, and tells their app to ask for it. */
@Access(SIGNED_IN)
@ApiController('datawallet/accessprompt')
export class AccessPromptController {
  constructor(
    private readonly folder: WalletFolder,
    private readonly resources: OwnResources,
    private readonly storage: StorageApi,
    private readonly parties: Parties,
    private readonly outbound: OutboundHttp,
  ) {}

  /** The newest credential of the type. */
  @Get('resource')
  async find(
    @CurrentCaller() caller: AgentCaller,
    @Query() query: unknown,
  ): Promise<Pick<Item, 'webId' | 'ownerName' | 'logo' | 'resource' | 'resourceName'>> {
    const { webId, type } = parseInput(searchSchema, query, 'query');
    const files = (await this.folder.files(caller)).filter(mayBeCredential);
    for (const { url, name } of files.sort((a, b) => b.modifiedAt.localeCompare(a.modifiedAt))) {
      const { body } = await this.storage.read(caller, { url });
      const types = typedSchema.safeParse(await json(body).catch(() => undefined)).data ?? {};
      if (!Object.values(types).flat().includes(type)) continue;
      const party = (await this.parties.lookUp(caller, [webId]))(webId);
      return { webId, ownerName: party.name, logo: party.logo, resource: url, resourceName: name };
    }
    throw new Problem('not-found', `The wallet holds nothing of the type "${type}".`);
  }

  @Post()
  @HttpCode(200)
  async prompt(@CurrentCaller() caller: AgentCaller, @JsonBody() body: unknown): Promise<Success> {
    const { tenant, agent } = caller;
    const { resource, client: clientId } = parseInput(promptSchema, body);
    const client = tenant.settings.accessPromptClients.find(({ id }) => id === clientId);
    if (!client) throw new Problem('not-found', `No application "${clientId}" is registered for access prompts.`);
    const { url } = await this.resources.open(ownSpace(caller), { url: resource });
    // The application's address is the operator's business, and may itself hold a secret.
    const response = await this.outbound
      .fetch(tenant, client.url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', [client.apiKeyHeader]: client.apiKey },
        body: JSON.stringify({ clientId, webId: agent.webId, resourceUri: url }),
      })
      .catch((cause: unknown) =>
        Promise.reject(new Problem('bad-gateway', 'The application could not be reached.', { cause })),
      );
    if (!response.ok) throw new Problem('bad-gateway', `The application answered ${response.status}.`);
    return SUCCESS;
  }
}
