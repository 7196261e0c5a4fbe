import { query } from '@podstead/testing';
import type { EmbeddedPodstead } from '../targets/podstead.js';
import { documentUrl, fill } from '../workloads/pod-workloads.js';

// A million of anything takes too long to make over HTTP, so rows that the server wrote are copied in SQL.

const podNameOf = (pod: string): string | undefined => pod.split('/').at(-2);

/** Adds containers named by `paths`, each with `size` documents that have 1 KB of their own. */
export async function seedContainers(
  { owner, databaseUrl }: EmbeddedPodstead,
  paths: readonly string[],
  size: number,
): Promise<void> {
  await fill(owner, paths.length, (index) => ({
    method: 'PUT',
    url: owner.pod + (paths[index] ?? ''),
    contentType: 'text/turtle',
    body: '',
  }));
  await query(
    databaseUrl,
    `with model as (
       select r.*, c.body from podstead_storage.pods p
       join podstead_storage.resources r on r.tenant = p.tenant and r.pod_id = p.id and r.depth = 6 and r.path = $2
       join podstead_storage.contents c on c.tenant = r.tenant and c.pod_id = r.pod_id and c.hash = r.content
       where p.name = $1
     ), containers as (
       update podstead_storage.resources r set member_count = $4 from model
       where (r.tenant, r.pod_id, r.depth) = (model.tenant, model.pod_id, 2) and r.path = any($3) returning r.path
     ), copies as (
       select name, body || convert_to('# ' || name, 'UTF8') as bytes
       from model, containers, generate_series(0, $4 - 1) as n, concat(containers.path, n, '.ttl') as name
     ), stored as (
       insert into podstead_storage.contents (tenant, pod_id, hash, body, uses)
       select tenant, pod_id, encode(sha256(bytes), 'hex'), bytes, 1 from model, copies
     ), placed as (
       insert into podstead_storage.resources
         (tenant, pod_id, depth, path, id, creator, revision, modified_at, content_type, content, size, description_size, member_count)
       select tenant, pod_id, 3, name, gen_random_uuid(), creator, revision, modified_at, content_type,
              encode(sha256(bytes), 'hex'), length(bytes), 0, 0 from model, copies
       returning size
     )
     update podstead_storage.pods set used_bytes = used_bytes + (select sum(size) from placed),
       resource_count = resource_count + (select count(*) from placed) where name = $1`,
    [podNameOf(owner.pod), documentUrl(owner, 0).slice(owner.pod.length - 1), paths.map((path) => `/${path}`), size],
  );
}

/** Copies a grant with all of its index entries, so the same two people are party to every copy. */
export async function seedGrants({ databaseUrl }: EmbeddedPodstead, modelUrl: string, count: number): Promise<void> {
  await query(
    databaseUrl,
    `with model as (select * from podstead_access_grant.credentials where uuid = $1),
     keys as materialized (select key from podstead_access_grant.credential_keys where uuid = $1),
     copies as (
       select gen_random_uuid() as id, left(position, -7) || lpad(n::text, 7, '0') as place
       from model, generate_series(0, $2::int - 1) as n
     ), stored as (
       insert into podstead_access_grant.credentials
       select tenant, id, place, issued_at, expires_at, revoked_at, state, answer_position, status_list, status_index,
              facets, creator, created_with, mentions, terms, document from model, copies
     )
     insert into podstead_access_grant.credential_keys (tenant, key, position, uuid)
     select tenant, key, place, id from model, keys, copies`,
    [modelUrl.split('/').at(-1), count],
  );
}

/** Leaves the database as it would be some time after growing by itself. */
export async function settle({ databaseUrl }: EmbeddedPodstead): Promise<void> {
  for (const command of ['vacuum analyze', 'checkpoint']) await query(databaseUrl, command);
}
