import { Inject, Injectable } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { parseTenantId, type TenantId } from '@podstead/identifiers';
import { errorCode } from '@podstead/problems';
import type { AuditCheckpoint } from '@podstead/service-contracts';
import { Installation } from '@podstead/service-runtime';
import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkpointSchema } from './checkpoint.js';

/** Each tenant's newest checkpoint, in a file. Without it, a trail that was cut short would look whole. */
@Injectable()
export class Anchors {
  private readonly directory: string;

  constructor(@Inject(Settings) settings: Settings, { dataDirectory }: Installation) {
    this.directory = settings.auditAnchorDir ?? join(dataDirectory, 'audit', 'anchors');
  }

  /** The id is checked again, since it may come from the database that the anchor guards against. */
  fileOf(tenant: TenantId): string {
    return join(this.directory, `${parseTenantId(tenant)}.json`);
  }

  async read(tenant: TenantId): Promise<AuditCheckpoint | undefined> {
    try {
      return checkpointSchema.parse(JSON.parse(await readFile(this.fileOf(tenant), 'utf8')));
    } catch (cause) {
      if (errorCode(cause) === 'ENOENT') return undefined;
      throw new Error(`The audit anchor ${this.fileOf(tenant)} cannot be read.`, { cause });
    }
  }

  async write(tenant: TenantId, checkpoint: AuditCheckpoint): Promise<void> {
    const draft = `${this.fileOf(tenant)}.${randomUUID()}`;
    await mkdir(this.directory, { recursive: true, mode: 0o700 });
    await writeFile(draft, `${JSON.stringify(checkpoint)}\n`, { flush: true });
    await rename(draft, this.fileOf(tenant));
  }
}
