import { Controller, Delete, Get, HttpCode, Options, Param, Patch, Put, Req, Res } from '@nestjs/common';
import { listsEtag, negotiate } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import { LDP, parseTurtle, PATCH_MEDIA_TYPES, RDF_MEDIA_TYPES, serializeRdf, TURTLE } from '@podstead/rdf';
import type { AgentCaller, Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, readBody } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { AccountStore, type Account } from '../accounts/account.store.js';
import { PATCH, REPLACEMENT, type EditFormat } from './edit-formats.js';
import { ProfileEditor } from './profile-editor.js';
import { checkEdit, MAX_PROFILE_BYTES, OIDC_ISSUER, valuesOf } from './profile-rules.js';
import { checkConditions, tagOf } from './profile-tags.js';

const METHOD_HEADERS = {
  allow: 'GET, HEAD, OPTIONS, PUT, PATCH',
  'accept-put': RDF_MEDIA_TYPES.join(', '),
  'accept-patch': PATCH_MEDIA_TYPES.join(', '),
};

function mayEdit({ tenant, agent, grantsOnly }: Caller, { name }: Account): boolean {
  const apps = tenant.settings.profileClientAllowList;
  const isOwner = agent?.webId === tenant.webId(name) && !grantsOnly;
  return isOwner && (apps.length === 0 || apps.includes(agent.clientId ?? ''));
}

@Controller('id/:name')
@Access('agent')
export class ProfilesController {
  constructor(
    private readonly accounts: AccountStore,
    private readonly editor: ProfileEditor,
  ) {}

  @Get()
  @Access('optional')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('name') name: string,
    @Req() { headers }: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const account = await this.accounts.require(caller.tenant, name);
    const mediaType = negotiate(headers.accept, RDF_MEDIA_TYPES);
    if (!mediaType) throw new Problem('not-acceptable', `A profile is served as ${RDF_MEDIA_TYPES.join(', ')}.`);
    const webId = caller.tenant.webId(account.name);
    const quads = parseTurtle(account.profile, webId);
    const issuers = valuesOf(quads, webId, OIDC_ISSUER).map((issuer) => `<${issuer}>; rel="${OIDC_ISSUER}"`);
    const etag = tagOf(account.profile, mediaType);
    reply.headers({
      ...METHOD_HEADERS,
      etag,
      vary: 'Accept, Authorization, Origin',
      link: [`<${LDP}Resource>; rel="type"`, ...issuers].join(', '),
      'cache-control': 'no-cache',
      'wac-allow': `user="${mayEdit(caller, account) ? 'read write append' : 'read'}",public="read"`,
      'x-content-type-options': 'nosniff',
    });
    if (listsEtag(headers['if-none-match'], 'weak', [etag])) return reply.code(304).send();
    const body = mediaType === TURTLE ? account.profile : serializeRdf({ quads }, mediaType);
    return reply.type(mediaType).send(Buffer.from(body));
  }

  @Options()
  @Access('public')
  @HttpCode(204)
  options(@Res({ passthrough: true }) reply: FastifyReply): void {
    reply.headers(METHOD_HEADERS);
  }

  @Put()
  @HttpCode(204)
  replace(
    @CurrentCaller() caller: AgentCaller,
    @Param('name') name: string,
    @Req() request: FastifyRequest,
  ): Promise<void> {
    return this.write(caller, name, request, REPLACEMENT);
  }

  @Patch()
  @HttpCode(204)
  patch(
    @CurrentCaller() caller: AgentCaller,
    @Param('name') name: string,
    @Req() request: FastifyRequest,
  ): Promise<void> {
    return this.write(caller, name, request, PATCH);
  }

  @Delete()
  async delete(@CurrentCaller() caller: AgentCaller, @Param('name') name: string): Promise<never> {
    await this.editable(caller, name);
    throw new Problem('conflict', 'A profile lasts as long as its account. Delete that on the account page.');
  }

  private async editable(caller: AgentCaller, name: string): Promise<Account> {
    const account = await this.accounts.require(caller.tenant, name);
    if (!mayEdit(caller, account))
      throw new Problem('forbidden', 'Only its owner may edit a profile, and only with an app that this site allows.');
    return account;
  }

  private async write<MediaType>(
    caller: AgentCaller,
    name: string,
    { headers, raw }: FastifyRequest,
    format: EditFormat<MediaType>,
  ): Promise<void> {
    const account = await this.editable(caller, name);
    const mediaType = format.typeOf(headers['content-type']);
    if (!mediaType)
      throw new Problem('unsupported-media-type', `Send one of ${format.types.join(', ')}.`, {
        headers: METHOD_HEADERS,
      });
    const change = await format.parse(await readBody(raw, MAX_PROFILE_BYTES), mediaType, caller.agent.webId);
    const written = await this.editor.edit(caller, account.name, (before, turtle) => {
      checkConditions(headers, turtle);
      const after = change(before);
      checkEdit(caller.agent.webId, before, after);
      return after;
    });
    if (written === undefined) throw new Problem('gone', 'The account has been deleted.');
  }
}
