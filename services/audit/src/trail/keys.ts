import { Inject, Injectable } from '@nestjs/common';
import { createSecretFile, readTextFile, Settings } from '@podstead/config';
import type { TenantId } from '@podstead/identifiers';
import { errorMessage, OperatorError } from '@podstead/problems';
import { Installation } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';
import { createHmac, createPrivateKey, hkdfSync, randomBytes, sign, verify, type KeyObject } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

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

function createKeyFile(file: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    createSecretFile(file, randomBytes(32).toString('base64url'));
  } catch (error) {
    throw new OperatorError(`${file} cannot be written, so set PODSTEAD_AUDIT_SIGNING_KEY: ${errorMessage(error)}.`);
  }
}

/** The keys of the audit trail. None of them is ever in the database. */
@Injectable()
export class AuditKeys {
  private readonly current: string;
  private readonly earlier: readonly string[];
  private readonly rings = new LRUCache<TenantId, KeyRing>({ max: 1000 });

  constructor(@Inject(Settings) settings: Settings, { dataDirectory }: Installation) {
    const file = join(dataDirectory, 'audit', 'signing-key');
    const readFile = (): string => readTextFile(file, 'The audit signing key').trim();
    if (settings.auditSigningKey === undefined && !existsSync(file)) createKeyFile(file);
    this.current = settings.auditSigningKey ?? readFile();
    this.earlier = [...settings.auditRetiredKeys, ...(existsSync(file) ? [readFile()] : [])];
  }

  of(tenant: TenantId): KeyRing {
    let ring = this.rings.get(tenant);
    if (!ring) {
      const current = new TrailKey(this.current, tenant);
      const all = [current, ...this.earlier.map((secret) => new TrailKey(secret, tenant))];
      this.rings.set(tenant, (ring = { current, byId: new Map(all.map((key) => [key.id, key])) }));
    }
    return ring;
  }
}
