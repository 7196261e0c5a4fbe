import { Controller, Get, HttpCode, Post, Query, Req, Res } from '@nestjs/common';
import { isProblem, parseInput, Problem } from '@podstead/problems';
import { IdentityApi, walletClient, type Caller } from '@podstead/service-contracts';
import { Access, CurrentCaller } from '@podstead/service-runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { hash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { SUCCESS, type Success } from '../api/success.js';
import { isFromAnotherOrigin, WalletCookie } from './cookies.js';
import { SessionStore } from './session.store.js';

const LOGIN_LIFETIME_MS = 3_600_000;
/** Inrupt's mobile app takes the login for finished when its web view reaches this. */
const SUCCESS_PATH = '/datawallet/login/success';

const startSchema = z.object({
  returnTo: z
    .string()
    .max(2500)
    .regex(/^\/app\/[!-~]*$/, 'It must be a path under /app/.')
    .default(SUCCESS_PATH),
  prompt: z.enum(['create', 'login']).optional(),
  ui_locales: z.string().max(100).optional(),
});
const callbackSchema = z.object({ state: z.string().optional(), code: z.string().optional() });

const stateOf = (verifier: string): string => hash('sha256', `state ${verifier}`, 'base64url');

function redirect(reply: FastifyReply, url: string, cookies: string[] = []): void {
  void reply.headers({ 'cache-control': 'no-store', 'set-cookie': cookies }).redirect(url, 302);
}

/** OpenID's code flow with PKCE. The verifier waits in a cookie, which ties the code to the browser that asked for it. */
@Access('public')
@Controller('datawallet')
export class LoginController {
  constructor(
    private readonly identity: IdentityApi,
    private readonly sessions: SessionStore,
  ) {}

  @Get('oauth2/authorization/wallet-app')
  start(@CurrentCaller() { tenant }: Caller, @Query() query: unknown, @Res() reply: FastifyReply): void {
    const { returnTo, ...wishes } = parseInput(startSchema, query, 'query');
    const { clientId, redirectUri, authorizeUrl } = walletClient(tenant);
    const verifier = randomBytes(32).toString('base64url');
    const parameters = new URLSearchParams({
      ...wishes,
      response_type: 'code',
      scope: 'openid webid',
      client_id: clientId,
      redirect_uri: redirectUri,
      state: stateOf(verifier),
      code_challenge: hash('sha256', verifier, 'base64url'),
      code_challenge_method: 'S256',
    });
    const value = `${verifier}.${Buffer.from(returnTo).toString('base64url')}`;
    const cookie = new WalletCookie(reply.request.raw, 'login').set(value, LOGIN_LIFETIME_MS);
    redirect(reply, `${authorizeUrl}?${parameters.toString()}`, [cookie]);
  }

  @Get('login/oauth2/code/wallet-app')
  async finish(@CurrentCaller() caller: Caller, @Query() query: unknown, @Res() reply: FastifyReply): Promise<void> {
    const { tenant } = caller;
    const { state, code } = parseInput(callbackSchema, query, 'query');
    const pending = new WalletCookie(reply.request.raw, 'login');
    const [codeVerifier, encodedPath = ''] = pending.value?.split('.') ?? [];
    const redeemed =
      code && codeVerifier && state === stateOf(codeVerifier)
        ? await this.identity.redeemWalletCode(caller, { code, codeVerifier }).catch(unlessWrongCode)
        : undefined;
    if (!redeemed) return redirect(reply, `${tenant.origins.wallet}/app/?login=failed`);

    const secret = await this.sessions.start(tenant, { webId: redeemed.agent.webId, login: redeemed.login });
    const cookie = new WalletCookie(reply.request.raw, 'session').set(secret, tenant.settings.walletSessionLifetime);
    const path = startSchema.shape.returnTo.safeParse(Buffer.from(encodedPath, 'base64url').toString()).data;
    redirect(reply, tenant.origins.wallet + (path ?? SUCCESS_PATH), [cookie, pending.clear()]);
  }

  @Post('logout')
  @HttpCode(200)
  async logOut(
    @CurrentCaller() caller: Caller,
    @Req() { raw: request }: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Success> {
    if (isFromAnotherOrigin(request)) throw new Problem('forbidden', 'Another site cannot sign you out.');
    const cookie = new WalletCookie(request, 'session');
    const secret = cookie.value;
    if (secret !== undefined) {
      const session = await this.sessions.find(caller.tenant, secret);
      await this.sessions.end(caller.tenant, secret);
      if (session) await this.identity.endLogin(caller, { login: session.login });
    }
    void reply.headers({ 'cache-control': 'no-store', 'set-cookie': cookie.clear() });
    return SUCCESS;
  }

  /** The mobile app signs out by loading this in a web view. */
  @Get('logout')
  logOutByLoading(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Success> {
    return this.logOut(caller, request, reply);
  }

  @Get('login/success')
  landing(): Success {
    return SUCCESS;
  }
}

function unlessWrongCode(error: unknown): undefined {
  if (isProblem(error, 'bad-request')) return undefined;
  throw error;
}
