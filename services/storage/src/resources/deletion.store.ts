import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { ResourcePath, TenantId } from '@podstead/identifiers';
import type { Tables } from '../schema/tables.js';

/** The commit that deletes a document leaves its last version behind, marked as deleted. */
@Injectable()
export class DeletionStore {
  constructor(private readonly database: Database<Tables>) {}

  async wasDeletedSince(tenant: TenantId, podId: string, path: ResourcePath, moment: Date): Promise<boolean> {
    const found = await this.database
      .selectFrom('versions')
      .select('revision')
      .where((row) => row.and({ tenant, pod_id: podId, path, deleted: true }))
      .where('retired_at', '>', moment)
      .limit(1)
      .executeTakeFirst();
    return found !== undefined;
  }
}
