import { canonicalResourceUrl } from '@podstead/identifiers';
import { calculateJwkThumbprint } from 'jose';
import { LRUCache } from 'lru-cache';
import { constants, createPublicKey, type KeyObject, type VerifyKeyObjectInput } from 'node:crypto';
import { CredentialsRefused } from './challenge.js';
import type { SignatureCheck, VerifyingKey } from './signatures/signature.js';

interface Algorithm {
  readonly digest: string | null;
  readonly fits: (key: KeyObject) => boolean;
  readonly options?: Omit<VerifyKeyObjectInput, 'key'>;
}

const ecdsa = (digest: string, curve: string): Algorithm => ({
  digest,
  fits: (key) => key.asymmetricKeyDetails?.namedCurve === curve,
  options: { dsaEncoding: 'ieee-p1363' },
});
const rsa = (digest: string, options: Algorithm['options'] = {}): Algorithm => ({
  digest,
  fits: (key) => {
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
    return key.asymmetricKeyType === 'rsa' && bits >= 2048 && bits <= 8192;
  },
  options,
});
const PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: constants.RSA_PSS_SALTLEN_DIGEST };

// A proof comes with every request. `node:crypto` checks one in half the time that WebCrypto takes.
const ALGORITHMS = new Map<string, Algorithm>([
  ['ES256', ecdsa('sha256', 'prime256v1')],
  ['ES384', ecdsa('sha384', 'secp384r1')],
  ['ES512', ecdsa('sha512', 'secp521r1')],
  ['RS256', rsa('sha256')],
  ['PS256', rsa('sha256', PSS)],
  ['EdDSA', { digest: null, fits: (key) => key.asymmetricKeyType === 'ed25519' }],
]);

export const PROOF_ALGORITHMS = [...ALGORITHMS.keys()];

const COMPACT_JWS = /^([\w-]+)\.([\w-]+)\.([\w-]+)$/;
const PRIVATE_MEMBERS = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'k'];

interface ProofKey extends VerifyingKey {
  readonly thumbprint: string;
}

export interface ProofExpectation {
  readonly method: string;
  /** Without query or fragment. */
  readonly url: string;
  readonly thumbprint: string;
  readonly tokenHash: string;
  readonly requireTokenHash: boolean;
  readonly now: number;
  readonly toleranceMs: number;
}

const refusal = (reason: string): CredentialsRefused =>
  new CredentialsRefused('invalid_dpop_proof', `The DPoP proof ${reason}.`);

function decodeObject(segment: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(Buffer.from(segment, 'base64url').toString());
    if (typeof value === 'object' && value !== null) return value as Record<string, unknown>;
  } catch {
    // Refused below.
  }
  throw refusal('is not a JWT');
}

async function importKey(headerSegment: string): Promise<ProofKey> {
  const { typ, alg, jwk, crit } = decodeObject(headerSegment);
  const algorithm = typeof alg === 'string' ? ALGORITHMS.get(alg) : undefined;
  if (typ !== 'dpop+jwt') throw refusal('must have the type dpop+jwt');
  if (crit !== undefined) throw refusal('has a critical extension that is not understood');
  if (!algorithm) throw refusal(`must be signed with one of ${PROOF_ALGORITHMS.join(', ')}`);
  if (typeof jwk !== 'object' || jwk === null || PRIVATE_MEMBERS.some((member) => member in jwk)) {
    throw refusal('must carry a public key, and no private part, in jwk');
  }
  try {
    const key = createPublicKey({ key: jwk as Record<string, unknown>, format: 'jwk' });
    const thumbprint = await calculateJwkThumbprint(jwk);
    if (algorithm.fits(key)) return { digest: algorithm.digest, input: { key, ...algorithm.options }, thumbprint };
  } catch {
    // Refused below.
  }
  throw refusal('has a key that does not fit its algorithm');
}

function isSameTarget(htu: unknown, url: string): boolean {
  if (htu === url) return true;
  if (typeof htu !== 'string') return false;
  // A URL that names no resource is still compared, so that its refusal can say what is wrong with it.
  const normalize = (text: string): string | undefined => canonicalResourceUrl(text) ?? text.split(/[?#]/)[0];
  return normalize(htu) === normalize(url);
}

/** RFC 9449 §4.3, all but the check for replay. */
export class ProofChecker {
  private readonly keys = new LRUCache<string, ProofKey>({
    maxSize: 4_000_000,
    sizeCalculation: (_key, header) => header.length + 1000,
  });

  constructor(private readonly isValid: SignatureCheck) {}

  /** Gives the proof's id, and the moment until which it would be accepted. */
  async check(
    proof: string | string[] | undefined,
    expected: ProofExpectation,
  ): Promise<{ jti: string; expiresAt: number }> {
    if (proof === undefined) throw refusal('is missing, and the token is bound to a key');
    const [, header, payload, signature] = (typeof proof === 'string' ? COMPACT_JWS.exec(proof) : null) ?? [];
    if (!header || !payload || !signature) throw refusal('must be exactly one JWT');

    let key = this.keys.get(header);
    if (!key) this.keys.set(header, (key = await importKey(header)));
    if (key.thumbprint !== expected.thumbprint) throw refusal('was made with another key than the token is bound to');
    if (!(await this.isValid({ key, signed: `${header}.${payload}`, value: signature })))
      throw refusal('has a wrong signature');

    const { jti, htm, htu, iat, ath } = decodeObject(payload);
    if (typeof jti !== 'string' || jti === '' || typeof iat !== 'number') throw refusal('needs jti and iat');
    if (htm !== expected.method) throw refusal('was made for another method');
    if (!isSameTarget(htu, expected.url)) throw refusal(`was made for another URL than ${expected.url}`);
    const offsetMs = iat * 1000 - expected.now;
    if (Math.abs(offsetMs) > expected.toleranceMs) {
      const offset = `${Math.round(Math.abs(offsetMs) / 1000)} seconds in the ${offsetMs < 0 ? 'past' : 'future'}`;
      throw refusal(`is dated ${offset}. Check the clock of this device`);
    }
    if (ath === undefined && expected.requireTokenHash) throw refusal('needs ath, the hash of the token');
    if (ath !== undefined && ath !== expected.tokenHash) throw refusal('was made for another token');
    return { jti, expiresAt: iat * 1000 + expected.toleranceMs };
  }
}
