import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { linksOf, mediaTypeOf } from '@podstead/http-headers';
import { OutboundHttp } from '@podstead/outbound-http';
import { decodeText, JSON_LD, MissingContext } from '@podstead/rdf';
import type { Tenant } from '@podstead/service-contracts';
import { sql } from 'kysely';
import type { Tables } from '../schema/tables.js';
import { bundledContext } from './bundled-contexts.js';

const MAX_KEPT_PER_POD = 100;
const MAX_URL_BYTES = 2000;

/** Keeps the remote contexts of a pod's JSON-LD, so that it still converts when their servers are gone. */
@Injectable()
export class JsonLdContextStore {
  constructor(
    private readonly database: Database<Tables>,
    private readonly outbound: OutboundHttp,
  ) {}

  async load(tenant: Tenant, podId: string, url: string, preferFresh: boolean): Promise<unknown> {
    const bundled = await bundledContext(url);
    if (bundled) return bundled;
    if (Buffer.byteLength(url) > MAX_URL_BYTES) throw new MissingContext(url);
    const kept = await this.database
      .selectFrom('json_ld_contexts')
      .select('document')
      .where((row) => row.and({ tenant: tenant.id, pod_id: podId, url }))
      .executeTakeFirst();
    const fresh = kept && !preferFresh ? undefined : await this.fetch(tenant, url).catch(() => undefined);
    if (fresh !== undefined && fresh !== kept?.document) {
      await sql`
        insert into json_ld_contexts (tenant, pod_id, url, document)
        select ${tenant.id}, ${podId}, ${url}, ${fresh}
        where (select count(*) from json_ld_contexts where tenant = ${tenant.id} and pod_id = ${podId} and url <> ${url})
          < ${MAX_KEPT_PER_POD}
        on conflict (tenant, pod_id, url) do update set document = excluded.document
      `.execute(this.database);
    }
    const document = fresh ?? kept?.document;
    if (document === undefined) throw new MissingContext(url);
    return JSON.parse(document);
  }

  private async fetch(tenant: Tenant, url: string, followLink = true): Promise<string | undefined> {
    const response = await this.outbound.fetch(tenant, url, { headers: { accept: `${JSON_LD}, application/json` } });
    if (!response.ok) return undefined;
    // JSON-LD 1.1 §6.2: a page may point to its context, as that of schema.org does.
    const alternate = linksOf(response.headers.get('link')).find(
      ({ relations, mediaType }) => relations.includes('alternate') && mediaType === JSON_LD,
    )?.target;
    if (alternate && followLink && !mediaTypeOf(response.headers.get('content-type'))?.includes('json')) {
      return this.fetch(tenant, new URL(alternate, response.url).href, false);
    }
    const { '@context': context } = JSON.parse(decodeText(response.body)) as { '@context'?: unknown };
    return context === undefined ? undefined : JSON.stringify({ '@context': context });
  }
}
