import { Injectable } from '@nestjs/common';
import { OutboundHttp, type TlsIdentity } from '@podstead/outbound-http';
import { isProblem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import { SignJWT } from 'jose';
import { hash, randomUUID } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import type { Subscription } from '../model/subscription.js';
import { signedHeaders } from './message-signature.js';
import { SigningKeys, type SigningKey } from './signing-keys.js';

const TOKEN_LIFETIME_SECONDS = 300;

/** Who sends the messages of a WebhookChannel2023. It is its own OpenID issuer, so it can speak for nobody else. */
export function senderOf({ origins }: Tenant): { issuer: string; webId: string; keySet: string } {
  const issuer = `${origins.notification}/notifications`;
  return { issuer, webId: `${issuer}/sender#id`, keySet: `${issuer}/jwks` };
}

export function mutualTls({ settings }: Tenant, ca: string | undefined): TlsIdentity | undefined {
  const { webhookClientCertificate: cert, webhookClientKey: key } = settings;
  return ca === undefined || cert === undefined || key === undefined ? undefined : { ca, cert, key };
}

@Injectable()
export class Sender {
  constructor(
    private readonly outbound: OutboundHttp,
    private readonly keys: SigningKeys,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
  ) {}

  /** Tells why the receiver did not take the message, or nothing if it did. */
  async send(tenant: Tenant, { kind, sendTo, terms }: Subscription, body: string): Promise<string | undefined> {
    const url = new URL(sendTo ?? '');
    const key = await this.keys.of(tenant.id);
    const tls = mutualTls(tenant, terms.serverCertificate);
    if (terms.serverCertificate !== undefined && !tls) return 'This server has no client certificate for mutual TLS.';
    const contentType = kind === 'webhook' ? (terms.accept ?? 'application/ld+json') : 'application/json';
    const headers = {
      ...signedHeaders(key, { url, contentType, body }, this.clock.now()),
      ...(kind === 'webhook' && (await this.solidCredentials(tenant, key, url))),
    };
    try {
      const request = { method: 'POST', headers, body, tls, signal: this.jobs.signal } as const;
      const { ok, status } = await this.outbound.fetch(tenant, url.href, request);
      // Its body is not kept: whoever names a URL must not get to read it through us.
      return ok ? undefined : `${status} ${STATUS_CODES[status] ?? ''}`.trim();
    } catch (error) {
      if (isProblem(error, 'bad-gateway')) return error.message;
      throw error;
    }
  }

  /** Solid-OIDC. The token is bound to our key, so a receiver cannot use it elsewhere. */
  private async solidCredentials(tenant: Tenant, key: SigningKey, url: URL): Promise<Record<string, string>> {
    const { issuer, webId } = senderOf(tenant);
    const iat = Math.floor(this.clock.now().getTime() / 1000);
    const claims = { iss: issuer, aud: 'solid', sub: webId, webid: webId, client_id: webId, cnf: { jkt: key.id } };
    const token = await new SignJWT({ ...claims, iat, exp: iat + TOKEN_LIFETIME_SECONDS, jti: randomUUID() })
      .setProtectedHeader({ alg: 'ES256', typ: 'at+jwt', kid: key.id })
      .sign(key.privateKey);
    const ath = hash('sha256', token, 'base64url');
    const dpop = await new SignJWT({ htm: 'POST', htu: url.origin + url.pathname, ath, iat, jti: randomUUID() })
      .setProtectedHeader({ alg: 'ES256', typ: 'dpop+jwt', jwk: key.publicJwk })
      .sign(key.privateKey);
    return { authorization: `DPoP ${token}`, dpop };
  }
}
