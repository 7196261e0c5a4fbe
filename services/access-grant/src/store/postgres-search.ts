import { sql, type RawBuilder } from 'kysely';
import type { KeyCount, KeyRange, Search, Window } from './credential-store.js';

export const OUTLINE_COLUMNS = `
  uuid, position, creator, terms, state, issued_at as "issuedAt", expires_at as "expiresAt", revoked_at as "revokedAt"`;
// The driver parses JSON many times faster than it parses arrays.
export const RECORD_COLUMNS = `${OUTLINE_COLUMNS}, to_json(facets) as facets, to_json(mentions) as mentions,
  tenant, status_list as "statusList", status_index as "statusIndex", created_with as "createdWith"`;
export const STORED_COLUMNS = `${RECORD_COLUMNS}, document`;

function conditionsOf(search: Search): RawBuilder<unknown>[] {
  const { allFacets, anyFacet, states, expiresAfter, expiresBy, issuedSince, revokedSince, except } = search;
  return [
    allFacets && sql`c.facets @> ${allFacets}`,
    anyFacet && sql`c.facets && ${anyFacet}`,
    states && sql`c.state = any(${states})`,
    expiresAfter !== undefined && sql`c.expires_at > ${expiresAfter}`,
    expiresBy !== undefined && sql`c.expires_at <= ${expiresBy}`,
    issuedSince !== undefined && sql`c.issued_at >= ${issuedSince}`,
    revokedSince !== undefined && sql`c.revoked_at >= ${revokedSince}`,
    except && sql`c.uuid <> all(${except})`,
  ].filter((condition) => typeof condition === 'object');
}

/**
 * Each `offset 0` fixes the plan whatever the statistics say: walk the key in order, and look up each entry. Entries
 * are looked up by position, where neighbours share a page of the index. By UUID, each would need a page of its own.
 */
export function searchQuery<Row>(columns: string, search: Search, { towards, from, limit }: Window): RawBuilder<Row> {
  const [beyond, order] = towards === 'older' ? [sql`<`, sql`desc`] : [sql`>`, sql`asc`];
  return sql<Row>`
    select c.* from credential_keys k
    cross join lateral (
      select ${sql.raw(columns)}
      from (select * from credentials where position = k.position offset 0) c
      where ${sql.join([sql`c.tenant = k.tenant and c.uuid = k.uuid`, ...conditionsOf(search)], sql` and `)}
      offset 0
    ) c
    where k.tenant = ${search.tenant} and k.key = ${search.key}
      ${from === undefined ? sql`` : sql`and k.position ${beyond} ${from}`}
    order by k.position ${order}
    limit ${limit}`;
}

/** Reads the index alone. */
export function keyCountQuery({ tenant, prefix, containing, after, limit }: KeyRange): RawBuilder<KeyCount> {
  return sql<KeyCount>`
    select key, count(*) from credential_keys
    where tenant = ${tenant} and key > ${`${prefix} ${after}`} and key < ${`${prefix}!`}
      and strpos(split_part(key, ' ', 2), ${containing}) > 0
    group by key order by key limit ${limit}`;
}
