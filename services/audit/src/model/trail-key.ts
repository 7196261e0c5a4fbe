import type { TenantId } from '@podstead/identifiers';
import { createHmac, createPrivateKey, hkdfSync, sign, verify, type KeyObject } from 'node:crypto';

/** RFC 8410 §7: PKCS #8 around an Ed25519 seed. */
const ED25519_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

const derive = (secret: string, purpose: string): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, 'podstead audit', purpose, 32));

/** What one tenant gets from one secret. A statement is a list of parts, the first of which names its kind. */
export class TrailKey {
  readonly id: string;
  private readonly sealing: Buffer;
  private readonly signing: KeyObject;

  constructor(secret: string, tenant: TenantId) {
    this.id = derive(secret, `id ${tenant}`).toString('hex', 0, 4);
    this.sealing = derive(secret, `seal ${tenant}`);
    const key = Buffer.concat([ED25519_PREFIX, derive(secret, `sign ${tenant}`)]);
    this.signing = createPrivateKey({ key, format: 'der', type: 'pkcs8' });
  }

  /** Cheap enough for every record. */
  seal(...statement: string[]): string {
    return createHmac('sha256', this.sealing).update(statement.join('\n')).digest('base64url');
  }

  sign(...statement: string[]): string {
    return sign(null, Buffer.from(statement.join('\n')), this.signing).toString('base64url');
  }

  hasSigned(signature: string, ...statement: string[]): boolean {
    return verify(null, Buffer.from(statement.join('\n')), this.signing, Buffer.from(signature, 'base64url'));
  }
}

export interface KeyRing {
  readonly current: TrailKey;
  readonly byId: ReadonlyMap<string, TrailKey>;
}
