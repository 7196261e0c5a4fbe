import { exportJWK, generateKeyPair, SignJWT, type JWTPayload } from 'jose';
import { randomUUID } from 'node:crypto';

/** What `podstead user add --with-credentials --json` prints. */
export interface UserCredentials {
  readonly webId: string;
  readonly pod: string;
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
}

export interface ProofSigner {
  /** `claims` replace the usual ones, for tests of faulty proofs. */
  readonly proof: (method: string, url: string, claims?: JWTPayload) => Promise<string>;
}

export interface TestSession extends ProofSigner {
  readonly accessToken: string;
  readonly idToken: string | undefined;
  readonly fetch: (url: string | URL, init?: RequestInit) => Promise<Response>;
}

export async function newProofSigner(): Promise<ProofSigner> {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const header = { alg: 'ES256', typ: 'dpop+jwt', jwk: await exportJWK(publicKey) };
  return {
    proof: (htm, url, claims) =>
      new SignJWT({ htm, htu: url.split(/[?#]/)[0], jti: randomUUID(), iat: Math.floor(Date.now() / 1000), ...claims })
        .setProtectedHeader(header)
        .sign(privateKey),
  };
}

/** Signs in with client credentials. It starts no timers, and shows the parts that client libraries hide. */
export async function logIn(
  { issuer, clientId, clientSecret }: UserCredentials,
  scheme: 'DPoP' | 'Bearer' = 'DPoP',
): Promise<TestSession> {
  const { proof } = await newProofSigner();
  const send = async (url: string | URL, init: RequestInit, authorization: string): Promise<Response> => {
    const headers = new Headers(init.headers);
    headers.set('authorization', authorization);
    if (scheme === 'DPoP') headers.set('dpop', await proof(init.method ?? 'GET', new URL(url).href));
    return fetch(url, { ...init, headers });
  };

  const discovery = (await (await fetch(`${issuer}/.well-known/openid-configuration`)).json()) as {
    token_endpoint: string;
  };
  const body = new URLSearchParams({ grant_type: 'client_credentials', scope: 'openid webid' });
  const basic = btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`);
  const response = await send(discovery.token_endpoint, { method: 'POST', body }, `Basic ${basic}`);
  if (!response.ok) throw new Error(`The login failed with ${response.status}: ${await response.text()}`);
  const tokens = (await response.json()) as { access_token: string; id_token?: string };
  return {
    accessToken: tokens.access_token,
    idToken: tokens.id_token,
    proof,
    fetch: (url, init = {}) => send(url, init, `${scheme} ${tokens.access_token}`),
  };
}
