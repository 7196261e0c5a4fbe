import { base64url, exportJWK, generateKeyPair, importJWK, SignJWT, type JWK } from 'jose';

const ALGORITHM = 'ES256';

const publicPart = ({ d, ...key }: JWK): JWK => key;

export async function newKey(): Promise<JWK> {
  return exportJWK((await generateKeyPair(ALGORITHM, { extractable: true })).privateKey);
}

export async function keyPairOf(key: JWK): Promise<CryptoKeyPair> {
  return {
    privateKey: (await importJWK(key, ALGORITHM)) as CryptoKey,
    publicKey: (await importJWK(publicPart(key), ALGORITHM)) as CryptoKey,
  };
}

interface ProofSubject {
  readonly method: string;
  readonly url: string;
  readonly accessToken: string;
  readonly nonce: string | undefined;
}

/** RFC 9449, section 4.2. */
export async function signProof(key: JWK, { method, url, accessToken, nonce }: ProofSubject): Promise<string> {
  const { origin, pathname } = new URL(url);
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(accessToken));
  const ath = base64url.encode(new Uint8Array(digest));
  return new SignJWT({ htm: method.toUpperCase(), htu: origin + pathname, ath, nonce })
    .setProtectedHeader({ alg: ALGORITHM, typ: 'dpop+jwt', jwk: publicPart(key) })
    .setJti(crypto.randomUUID())
    .setIssuedAt()
    .sign(key);
}
