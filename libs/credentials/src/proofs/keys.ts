import { generateKeyPairSync } from 'node:crypto';

export interface SigningKey {
  /** The URL of its key document. */
  readonly id: string;
  /** PKCS #8 in PEM, which can pass to a worker. */
  readonly privateKey: string;
}

export interface VerificationKey {
  readonly id: string;
  readonly controller: string;
  readonly publicKeyMultibase: string;
}

/** The private key is PKCS #8 in PEM. */
export async function generateIssuerKey(): Promise<{ privateKey: string; publicKeyMultibase: string }> {
  const { Ed25519VerificationKey2020 } = await import('@digitalbazaar/ed25519-verification-key-2020');
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const { publicKeyMultibase } = await Ed25519VerificationKey2020.fromJsonWebKey2020({
    type: 'JsonWebKey2020',
    publicKeyJwk: publicKey.export({ format: 'jwk' }),
  });
  return { privateKey: privateKey.export({ format: 'pem', type: 'pkcs8' }).toString(), publicKeyMultibase };
}
