import type { ErasureStep } from '@podstead/service-contracts';
import { sql, type RawBuilder } from 'kysely';

/** A condition on a table with `holder` and `topic`: the row is the person's own, or watches one of their pods. */
export function concernsPerson({ webId, pods }: ErasureStep): RawBuilder<unknown> {
  return sql`(holder = ${webId} or topic ^@ any(${pods.map(({ url }) => url)}::text[]))`;
}

/** A condition on a column of messages: it has the person's whole WebID, or a URL in one of their pods. */
export function mentionsPerson(column: string, { webId, pods }: ErasureStep): RawBuilder<unknown> {
  const traces = [JSON.stringify(webId), ...pods.map(({ url }) => url)];
  return sql`exists (select from unnest(${traces}::text[]) as trace where strpos(${sql.ref(column)}, trace) > 0)`;
}
