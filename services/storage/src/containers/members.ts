import { Injectable } from '@nestjs/common';
import { Database, type Statement } from '@podstead/database';
import type { ResourcePath, TenantId } from '@podstead/identifiers';
import { depthOf, type Resource } from '../model/resource.js';

export type Member = Pick<Resource, 'path' | 'contentType' | 'size' | 'viewId'> & { readonly modifiedMs: number };

export const MEMBERS_PER_PAGE = 2000;

@Injectable()
export class Members {
  private readonly select: Statement<Member>;

  constructor(database: Database) {
    this.select = database.prepare(`
      select path, content_type as "contentType", size, view_id as "viewId",
             (date_part('epoch', modified_at) * 1000)::bigint as "modifiedMs"
      from resources
      where tenant = $1 and pod_id = $2 and depth = $3 and path > $4 and path < $5
      order by path limit $6`);
  }

  /** In the order of their paths. */
  page(tenant: TenantId, podId: string, container: ResourcePath, after: string, limit: number): Promise<Member[]> {
    const from = after > container ? after : container;
    // Paths are ASCII, so all that start with the container's come before this.
    return this.select([tenant, podId, depthOf(container) + 1, from, `${container}\x7F`, limit]);
  }

  /** No connection is held between pages, so a slow reader costs nothing. There is at least one page. */
  async *pages(tenant: TenantId, podId: string, container: ResourcePath): AsyncGenerator<Member[]> {
    for (let after = ''; ;) {
      const page = await this.page(tenant, podId, container, after, MEMBERS_PER_PAGE);
      yield page;
      if (page.length < MEMBERS_PER_PAGE) return;
      after = page.at(-1)?.path ?? '';
    }
  }
}
