import { calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK } from 'jose';

/** Most clients prefer the first. OpenID Connect Core §15.1 requires the second. */
export const SIGNING_ALGORITHMS = ['ES256', 'RS256'] as const;

export type SigningAlgorithm = (typeof SIGNING_ALGORITHMS)[number];

/** With its private parts. */
export interface SigningKey extends JWK {
  readonly kid: string;
  readonly alg: SigningAlgorithm;
}

export async function asSigningKey(jwk: JWK, alg: SigningAlgorithm): Promise<SigningKey> {
  return { ...jwk, alg, use: 'sig', kid: await calculateJwkThumbprint(jwk) };
}

export async function generateKey(alg: SigningAlgorithm): Promise<SigningKey> {
  const { privateKey } = await generateKeyPair(alg, { extractable: true });
  return asSigningKey(await exportJWK(privateKey), alg);
}

export function publicPart({ kty, kid, alg, use, crv, x, y, n, e }: SigningKey): JWK {
  return { kty, kid, alg, use, ...(kty === 'EC' ? { crv, x, y } : { n, e }) };
}
