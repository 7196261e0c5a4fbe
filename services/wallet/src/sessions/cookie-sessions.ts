import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import { IdentityApi, walletClient, type AgentCaller } from '@podstead/service-contracts';
import { requestContextOf, type SessionSource } from '@podstead/service-runtime';
import type { IncomingMessage } from 'node:http';
import { isFromAnotherOrigin, WalletCookie } from './cookies.js';
import { SessionStore } from './session.store.js';

/** Tells the gate whose cookie a request has. */
@Injectable()
export class CookieSessions implements SessionSource {
  constructor(
    private readonly sessions: SessionStore,
    private readonly identity: IdentityApi,
  ) {}

  async sessionOf(request: IncomingMessage): Promise<{ caller: AgentCaller } | Problem> {
    const { tenant, trace } = requestContextOf(request);
    const secret = new WalletCookie(request, 'session').value;
    const session = secret === undefined ? undefined : await this.sessions.find(tenant, secret);
    if (!session || !(await this.identity.isLoginActive({ tenant, trace }, { login: session.login }))) {
      return new Problem('unauthenticated', 'Sign in to the wallet first, or send a Solid-OIDC token.');
    }
    if (isFromAnotherOrigin(request)) {
      return new Problem('forbidden', "The wallet's cookie counts only on its own pages. Other apps send a token.");
    }
    const agent = { webId: session.webId, issuer: tenant.origins.identity, clientId: walletClient(tenant).clientId };
    return { caller: { tenant, trace, agent } };
  }
}
