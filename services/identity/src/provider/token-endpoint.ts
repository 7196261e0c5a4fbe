import type { WebId } from '@podstead/identifiers';
import { requestContextOf } from '@podstead/service-runtime';
import { decodeJwt, SignJWT } from 'jose';
import type { KoaContextWithOIDC, Provider } from 'oidc-provider';
import { SOLID } from '../clients/solid-resource.js';
import type { Site } from './provider-parts.js';

interface TokenResponse {
  access_token: string;
  id_token?: string;
}

/** The provider remembers proofs for long enough to cover this, and no more. */
const MAX_PROOF_AGE_MS = 300_000;
const USED_REGISTRATION_LIFETIME_MS = 365 * 86_400_000;

/** What Solid-OIDC and its clients need of the token endpoint beyond OpenID Connect. */
export function tokenEndpoint(site: Site): Parameters<Provider['use']>[0] {
  return async (koa, next) => {
    const context = koa as KoaContextWithOIDC;
    if (context.method !== 'POST' || context.path !== '/oidc/token') {
      await next();
      return;
    }

    const toleranceMs = Math.min(requestContextOf(context.req).settings.clockTolerance, MAX_PROOF_AGE_MS);
    if (isOutOfTime(context.get('dpop'), toleranceMs)) {
      context.status = 400;
      context.body = {
        error: 'invalid_dpop_proof',
        error_description: `The DPoP proof is more than ${toleranceMs / 1000} s from our time. Check the clock of this device.`,
      };
      return;
    }
    await next();
    context.remove('dpop-nonce');
    if (context.status === 200) await complete(site, context);
  };
}

function isOutOfTime(proof: string, toleranceMs: number): boolean {
  try {
    return Math.abs(Date.now() - Number(decodeJwt(proof).iat) * 1000) > toleranceMs;
  } catch {
    return false; // There is no proof, or one that the provider will refuse for a better reason.
  }
}

async function complete({ tenant, keys, parts }: Site, context: KoaContextWithOIDC): Promise<void> {
  const { client, entities, params } = context.oidc;
  const response = context.body as TokenResponse;
  const { iss: issuer = '', sub, iat, exp, cnf } = decodeJwt(response.access_token);
  const webId = sub as WebId;
  const clientId = client?.clientId ?? '';
  const key = keys.keys.find(({ alg }) => alg === client?.idTokenSignedResponseAlg);
  if (!key) throw new Error(`No key can sign an ID token for ${clientId}.`);

  // Solid-OIDC §8.1. Inrupt's Java client needs an ID token from the client credentials grant too.
  const standard = response.id_token === undefined ? { iss: issuer, sub, iat, exp } : decodeJwt(response.id_token);
  response.id_token = await new SignJWT({
    ...standard,
    aud: [clientId, SOLID.audience],
    azp: clientId,
    webid: webId,
    cnf,
  })
    .setProtectedHeader({ alg: key.alg, kid: key.kid, typ: 'JWT' })
    .sign(key);

  const { Grant: grant, RefreshToken: refreshToken } = entities;
  if (grant) {
    const { loginLifetime } = tenant.settings;
    await Promise.all([
      parts.records.prolong(tenant, { model: 'Client', id: clientId }, USED_REGISTRATION_LIFETIME_MS),
      parts.records.prolong(tenant, { model: 'Grant', id: grant.jti }, loginLifetime),
      refreshToken && parts.records.prolong(tenant, { model: 'RefreshToken', id: refreshToken.jti }, loginLifetime),
    ]);
  }
  parts.outbox.note(
    { tenant, trace: requestContextOf(context.req).trace, agent: { webId, clientId, issuer } },
    { name: 'openid-token-requested', object: `${issuer}/oidc/token`, detail: { grantType: params?.grant_type } },
  );
}
