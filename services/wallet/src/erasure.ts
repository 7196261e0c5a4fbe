import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { DeadLetters } from '@podstead/events';
import type { TenantId, WebId } from '@podstead/identifiers';
import { WalletApi, type Caller, type ErasureStep } from '@podstead/service-contracts';
import { sql, type Transaction } from 'kysely';
import type { AutomaticRule, PolicyRules } from './model/policy.js';
import type { WalletTables } from './schema/tables.js';

/** A list that loses its last name stays, empty: leaving it out would mean "anyone". */
function withoutPerson({ approvers, autoApprove, autoRefuse, ...rest }: PolicyRules, webId: WebId): PolicyRules {
  const others = (people: WebId[] | undefined): WebId[] | undefined => people?.filter((each) => each !== webId);
  const remaining = (rules: AutomaticRule[]): AutomaticRule[] =>
    rules
      .map((rule) => ({ ...rule, requesters: others(rule.requesters) }))
      .filter((rule) => rule.requesters?.length !== 0);
  return {
    ...rest,
    approvers: others(approvers),
    autoApprove: remaining(autoApprove),
    autoRefuse: remaining(autoRefuse),
  };
}

async function eraseFromPolicies(
  transaction: Transaction<WalletTables>,
  tenant: TenantId,
  webId: WebId,
): Promise<void> {
  const naming = await transaction
    .selectFrom('policies')
    .selectAll()
    .where('tenant', '=', tenant)
    .where(sql<boolean>`strpos(rules::text, ${JSON.stringify(webId)}) > 0`)
    .forUpdate()
    .execute();
  for (const { rules, ...key } of naming) {
    await transaction
      .updateTable('policies')
      .set({ rules: JSON.stringify(withoutPerson(rules, webId)) })
      .where((row) => row.and(key))
      .execute();
  }
}

@Injectable()
export class WalletErasure extends WalletApi {
  constructor(
    private readonly database: Database<WalletTables>,
    private readonly deadLetters: DeadLetters,
  ) {
    super();
  }

  /** Erasing an organization's account removes the organization. */
  async erase({ tenant: { id: tenant } }: Caller, { webId }: ErasureStep): Promise<{ done: boolean }> {
    const columns = [
      ['sessions', 'web_id'],
      ['discarded_requests', 'owner'],
      ['organizations', 'web_id'],
      ['members', 'web_id'],
      ['reviews', 'requester'],
      ['votes', 'member'],
    ] as const;
    await this.database.transaction().execute(async (transaction) => {
      for (const [table, column] of columns) {
        await sql`delete from ${sql.id(table)} where tenant = ${tenant} and ${sql.id(column)} = ${webId}`.execute(
          transaction,
        );
      }
      await transaction
        .updateTable('organizations')
        .set({ created_by: null })
        .where((row) => row.and({ tenant, created_by: webId }))
        .execute();
      await eraseFromPolicies(transaction, tenant, webId);
    });
    await this.deadLetters.forget(tenant, webId);
    return { done: true };
  }
}
