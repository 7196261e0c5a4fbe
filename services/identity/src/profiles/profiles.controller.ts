import { Controller, Delete, Get, HttpCode, Options, Param, Patch, Put, Req, Res } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import {
  applyPatch,
  LDP,
  negotiate,
  parsePatch,
  parseRdf,
  parseTurtle,
  PATCH_MEDIA_TYPES,
  patchTypeOf,
  RDF_MEDIA_TYPES,
  rdfTypeOf,
  serializeRdf,
  TURTLE,
} from '@podstead/rdf';
import type { AgentCaller, Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller, readBody } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Quad } from 'n3';
import { AccountStore, type Account } from '../accounts/account.store.js';
import { ProfileEditor } from './profile-editor.js';
import { checkEdit, MAX_PROFILE_BYTES, OIDC_ISSUER, valuesOf } from './profile-rules.js';
import { checkConditions, listsAny, tagOf } from './profile-tags.js';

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

function unsupported(types: readonly string[]): Problem {
  return new Problem('unsupported-media-type', `Send one of ${types.join(', ')}.`, { headers: METHOD_HEADERS });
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
    if (listsAny(headers['if-none-match']?.replaceAll('W/', ''), [etag])) return reply.code(304).send();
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
  async replace(
    @CurrentCaller() caller: AgentCaller,
    @Param('name') name: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const account = await this.editable(caller, name);
    const mediaType = rdfTypeOf(request.headers['content-type']);
    if (!mediaType) throw unsupported(RDF_MEDIA_TYPES);
    const body = await readBody(request.raw, MAX_PROFILE_BYTES);
    const { quads } = await parseRdf(body, { mediaType, baseIri: caller.agent.webId });
    await this.write(caller, account, request, () => quads);
    return reply.code(204).send();
  }

  @Patch()
  async patch(
    @CurrentCaller() caller: AgentCaller,
    @Param('name') name: string,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const account = await this.editable(caller, name);
    const mediaType = patchTypeOf(request.headers['content-type']);
    if (!mediaType) throw unsupported(PATCH_MEDIA_TYPES);
    const body = await readBody(request.raw, MAX_PROFILE_BYTES);
    const patch = await parsePatch(body, { mediaType, baseIri: caller.agent.webId });
    await this.write(caller, account, request, (quads) => applyPatch(quads, patch));
    return reply.code(204).send();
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

  private async write(
    caller: AgentCaller,
    { name }: Account,
    { headers }: FastifyRequest,
    change: (quads: readonly Quad[]) => readonly Quad[],
  ): Promise<void> {
    const written = await this.editor.edit(caller, name, (before, turtle) => {
      checkConditions(headers, turtle);
      const after = change(before);
      checkEdit(caller.agent.webId, before, after);
      return after;
    });
    if (written === undefined) throw new Problem('gone', 'The account has been deleted.');
  }
}
