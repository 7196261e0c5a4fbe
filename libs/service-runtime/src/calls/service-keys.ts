import type { Settings } from '@podstead/config';
import { presentedToken } from '@podstead/http-headers';
import { OperatorError, Problem } from '@podstead/problems';
import type { ServiceName } from '@podstead/service-contracts';
import { decodeJwt, jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { createPrivateKey, createPublicKey, generateKeyPairSync, type KeyObject } from 'node:crypto';

const TOKEN_LIFETIME_S = 600;
const REUSE_MS = 60_000;

/** Both as base64url of the usual DER encodings. */
export function newServiceKeyPair(): { privateKey: string; publicKey: string } {
  const { privateKey, publicKey } = generateKeyPairSync('ed25519');
  return {
    privateKey: privateKey.export({ type: 'pkcs8', format: 'der' }).toString('base64url'),
    publicKey: publicKey.export({ type: 'spki', format: 'der' }).toString('base64url'),
  };
}

function readKeys(pairs: Settings['serviceKeys'], type: 'pkcs8' | 'spki'): [string, KeyObject][] {
  return pairs.map(([service, text]) => {
    const input = { key: Buffer.from(text, 'base64url'), format: 'der' } as const;
    try {
      return [service, type === 'pkcs8' ? createPrivateKey({ ...input, type }) : createPublicKey({ ...input, type })];
    } catch {
      throw new OperatorError(
        `The ${type === 'spki' ? 'public' : 'private'} key of ${service} is not one that "podstead secrets" made.`,
      );
    }
  });
}

/**
 * Each service proves who it is with its own key. A token names the service that it is for, so whoever receives one
 * cannot use it elsewhere.
 */
export class ServiceKeys {
  private readonly privateKeys: ReadonlyMap<string, KeyObject>;
  /** A service has two while its key is being replaced. */
  private readonly publicKeys: readonly [string, KeyObject][];
  private readonly issued = new LRUCache<string, Promise<string>>({ max: 100, ttl: REUSE_MS });
  private readonly accepted = new LRUCache<string, ServiceName>({ max: 1000, ttl: REUSE_MS });

  constructor(settings: Pick<Settings, 'serviceKeys' | 'servicePublicKeys'>) {
    this.privateKeys = new Map(readKeys(settings.serviceKeys, 'pkcs8'));
    this.publicKeys = readKeys(settings.servicePublicKeys, 'spki');
  }

  tokenFor(from: ServiceName, to: ServiceName): Promise<string> {
    const key = this.privateKeys.get(from);
    if (!key) throw new Error(`This process has no key for ${from}.`);
    let token = this.issued.get(`${from} ${to}`);
    if (!token) {
      token = new SignJWT()
        .setProtectedHeader({ alg: 'EdDSA' })
        .setIssuer(from)
        .setAudience(to)
        .setExpirationTime(`${TOKEN_LIFETIME_S}s`)
        .sign(key);
      this.issued.set(`${from} ${to}`, token);
    }
    return token;
  }

  async senderOf(authorization: string | undefined, to: ServiceName): Promise<ServiceName> {
    const presented = presentedToken(authorization);
    const token = presented?.scheme === 'bearer' ? presented.token : '';
    const known = this.accepted.get(`${to} ${token}`);
    if (known) return known;
    try {
      const from = decodeJwt(token).iss as ServiceName;
      const keys = this.publicKeys.filter(([service]) => service === from);
      await Promise.any(
        keys.map(([, key]) => jwtVerify(token, key, { audience: to, algorithms: ['EdDSA'], requiredClaims: ['exp'] })),
      );
      this.accepted.set(`${to} ${token}`, from);
      return from;
    } catch {
      throw new Problem(
        'unauthenticated',
        'The service token is missing, has expired or was signed with an unknown key.',
      );
    }
  }
}
