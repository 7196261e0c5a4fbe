import type { TenantId } from '@podstead/identifiers';
import { sql, type Kysely, type RawBuilder } from 'kysely';
import type { CredentialRecord } from '../model/credential-record.js';
import { stateKeysOf } from '../model/lookup-keys.js';
import { answeredStateOf } from './credential-store.js';
import { RECORD_COLUMNS } from './postgres-search.js';

// The steps of a transaction that keep `credentials` and `credential_keys` in agreement.

export type Executor = Kysely<unknown>;
export type LockedRecord = CredentialRecord & { readonly answerPosition: string | null };
type KeysOf = (record: CredentialRecord) => string[];

/** Always in the order of the UUIDs, so that two changes cannot wait for each other. */
export async function lock(
  executor: Executor,
  tenant: TenantId,
  records: readonly CredentialRecord[],
): Promise<LockedRecord[]> {
  const { rows } = await sql<LockedRecord>`
    select ${sql.raw(RECORD_COLUMNS)}, answer_position as "answerPosition" from credentials
    where tenant = ${tenant} and uuid = any(${records.map(({ uuid }) => uuid)}) order by uuid for update
  `.execute(executor);
  return rows;
}

export async function settle(executor: Executor, request: CredentialRecord, answer: CredentialRecord): Promise<void> {
  const [locked] = await lock(executor, request.tenant, [request]);
  if (!locked || locked.state === 'Canceled' || (locked.answerPosition ?? '') > answer.position) return;
  await replace(executor, [locked], [{ ...locked, state: answeredStateOf(answer), answerPosition: answer.position }]);
}

export async function replace(executor: Executor, before: LockedRecord[], after: LockedRecord[]): Promise<void> {
  if (after.length === 0) return;
  const rows = after.map(
    (each) =>
      sql`(${each.tenant}, ${each.uuid}::uuid, ${each.state}, ${each.revokedAt}::bigint, ${each.answerPosition})`,
  );
  await sql`
    update credentials c set state = n.state, revoked_at = n.revoked_at, answer_position = n.answer_position
    from (values ${sql.join(rows)}) n (tenant, uuid, state, revoked_at, answer_position)
    where c.tenant = n.tenant and c.uuid = n.uuid
  `.execute(executor);
  await removeKeys(executor, before, stateKeysOf);
  await addKeys(executor, after, stateKeysOf);
}

function keyRows(records: readonly CredentialRecord[], keys: KeysOf): RawBuilder<unknown> {
  const rows = records.flatMap((record) => keys(record).map((key) => ({ key, record })));
  return sql`unnest(
    ${rows.map(({ record }) => record.tenant)}::text[], ${rows.map(({ key }) => key)}::text[],
    ${rows.map(({ record }) => record.position)}::text[], ${rows.map(({ record }) => record.uuid)}::uuid[]
  ) given (tenant, key, position, uuid)`;
}

export async function addKeys(executor: Executor, records: readonly CredentialRecord[], keys: KeysOf): Promise<void> {
  await sql`insert into credential_keys select * from ${keyRows(records, keys)}`.execute(executor);
}

export async function removeKeys(
  executor: Executor,
  records: readonly CredentialRecord[],
  keys: KeysOf,
): Promise<void> {
  await sql`
    delete from credential_keys k using ${keyRows(records, keys)}
    where k.tenant = given.tenant and k.key = given.key and k.position = given.position
  `.execute(executor);
}
