import { Inject, Injectable } from '@nestjs/common';
import { createSecretFile, readTextFile, Settings } from '@podstead/config';
import type { TenantId } from '@podstead/identifiers';
import { errorMessage, OperatorError } from '@podstead/problems';
import { Installation } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TrailKey, type KeyRing } from '../model/trail-key.js';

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
