import { Controller, Get, Header, Res } from '@nestjs/common';
import { acceptsGzip, listsEtag } from '@podstead/http-headers';
import { Problem } from '@podstead/problems';
import { walletClient, type Caller, type Representation, type Tenant } from '@podstead/service-contracts';
import { Access, CurrentCaller, requestContextOf } from '@podstead/service-runtime';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import type { Site } from '../api/api-types.js';
import { sendInert } from '../api/send-inert.js';
import { Parties } from '../parties/parties.js';
import { loadAppFiles, type AppFile } from './app-files.js';

/** Pods may share this origin, so `'self'` would let stored files count as the app's own. */
function contentSecurityPolicy({ origins: { wallet } }: Tenant): string {
  // A source list cannot name an IPv6 address.
  const under = (path: string): string => (wallet.includes('[') ? "'self'" : wallet + path);
  return [
    "default-src 'none'",
    `script-src ${under('/app/assets/')}`,
    `style-src ${under('/app/assets/')}`,
    `img-src ${under('/app/')} ${under('/datawallet/')}`,
    `media-src ${under('/datawallet/')}`,
    `connect-src ${under('/app/site')} ${under('/datawallet/')}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; ');
}

async function decoded(dataUrl: string): Promise<Representation> {
  const image = await (await fetch(dataUrl)).blob();
  return { contentType: image.type, body: Readable.from([Buffer.from(await image.arrayBuffer())]) };
}

@Access('public')
@Controller('app')
export class PagesController {
  private files: ReadonlyMap<string, AppFile> | undefined;

  constructor(private readonly parties: Parties) {}

  @Get('site')
  site(@CurrentCaller() { tenant: { settings } }: Caller): Site {
    return { name: settings.name, hasLogo: settings.logo !== undefined, isSignUpOpen: settings.signUp === 'open' };
  }

  @Get('site/logo')
  async logo(@CurrentCaller() caller: Caller, @Res() reply: FastifyReply): Promise<void> {
    const { logo } = caller.tenant.settings;
    await sendInert(reply, logo?.startsWith('data:') ? await decoded(logo) : await this.parties.image(caller, logo));
  }

  /** Solid-OIDC §5.1: the Client ID Document. */
  @Get('id')
  @Header('content-type', 'application/ld+json')
  clientDocument(@CurrentCaller() { tenant }: Caller): string {
    const { clientId, redirectUri } = walletClient(tenant);
    return JSON.stringify({
      '@context': ['https://www.w3.org/ns/solid/oidc-context.jsonld'],
      client_id: clientId,
      client_name: `${tenant.settings.name} wallet`,
      redirect_uris: [redirectUri],
      grant_types: ['authorization_code'],
      response_types: ['code'],
      scope: 'openid webid',
    });
  }

  /** The app chooses the page by its path. */
  @Get(['', '*'])
  async page(@Res() reply: FastifyReply): Promise<void> {
    const { raw: request } = reply.request;
    const { tenant, path } = requestContextOf(request);
    if (path === '/app') return void reply.redirect(`${tenant.origins.wallet}/app/`, 308);
    this.files ??= await loadAppFiles();
    const file = this.files.get(path.startsWith('/app/assets/') ? path.slice('/app/'.length) : 'index.html');
    if (!file) throw new Problem('not-found', 'There is nothing at this URL.');

    void reply.headers({
      etag: file.etag,
      vary: 'Origin, Accept-Encoding',
      'cache-control': 'no-cache',
      'content-security-policy': contentSecurityPolicy(tenant),
      'referrer-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
    });
    if (listsEtag(request.headers['if-none-match'], 'weak', [file.etag])) return void reply.status(304).send();
    const takesGzip = acceptsGzip(request.headers['accept-encoding']);
    if (takesGzip) void reply.header('content-encoding', 'gzip');
    void reply.type(file.contentType).send(takesGzip ? file.gzipped : file.plain);
  }
}
