import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { AccountName, TenantId, WebId } from '@podstead/identifiers';
import { noSuchOrganization, type AgentCaller, type Caller } from '@podstead/service-contracts';
import type { Kysely } from 'kysely';
import { announce } from '../announcements/announce.js';
import type { Membership, Organization } from '../model/organization.js';
import type { WalletTables } from '../schema/tables.js';
import { OrganizationRecords } from './organization-records.js';
import { ReviewRecords } from './review-records.js';

export interface Records {
  readonly records: OrganizationRecords;
  readonly reviews: ReviewRecords;
}

export interface Step {
  readonly name: string;
  /** The organization itself, unless given. */
  readonly object?: string;
  readonly detail?: Readonly<Record<string, unknown>>;
}

export interface Change extends Records {
  /** Adds a step to the organization's audit trail, as part of the change. */
  readonly audit: (step: Step) => void;
}

const COLUMNS = ['o.name', 'o.display_name as displayName', 'o.web_id as webId', 'o.pod'] as const;

function recordsIn(database: Kysely<WalletTables>, tenant: TenantId, organization: AccountName): Records {
  const key = { tenant, organization };
  return { records: new OrganizationRecords(database, key), reviews: new ReviewRecords(database, key) };
}

const factsOf = ({ webId, pod }: Organization, step: Step): Step & { object: string; owner: WebId; pod: string } => ({
  object: webId,
  owner: webId,
  pod,
  ...step,
});

@Injectable()
export class OrganizationStore {
  constructor(
    private readonly database: Database<WalletTables>,
    private readonly outbox: Outbox,
  ) {}

  find({ tenant }: Caller, name: string): Promise<Organization | undefined> {
    return this.database
      .selectFrom('organizations as o')
      .select(COLUMNS)
      .where('tenant', '=', tenant.id)
      .where('name', '=', name as AccountName)
      .executeTakeFirst();
  }

  memberships({ tenant, agent }: AgentCaller, name?: string): Promise<Membership[]> {
    return this.database
      .selectFrom('members as m')
      .innerJoin('organizations as o', (join) =>
        join.onRef('o.tenant', '=', 'm.tenant').onRef('o.name', '=', 'm.organization'),
      )
      .select([...COLUMNS, 'm.roles'])
      .where('m.tenant', '=', tenant.id)
      .where('m.web_id', '=', agent.webId)
      .$if(name !== undefined, (query) => query.where('o.name', '=', name as AccountName))
      .orderBy('o.display_name')
      .execute();
  }

  async countCreatedBy({ tenant, agent }: AgentCaller): Promise<number> {
    const { count } = await this.database
      .selectFrom('organizations')
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .where((row) => row.and({ tenant: tenant.id, created_by: agent.webId }))
      .executeTakeFirstOrThrow();
    return count;
  }

  /** The caller becomes its first member. */
  async add(caller: AgentCaller, { roles, ...organization }: Membership): Promise<void> {
    const { name, webId, pod, displayName } = organization;
    const { tenant, agent } = caller;
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      await transaction
        .insertInto('organizations')
        .values({ tenant: tenant.id, name, web_id: webId, pod, display_name: displayName, created_by: agent.webId })
        .execute();
      await recordsIn(transaction, tenant.id, name).records.putMember({ webId: agent.webId, roles });
      emit(caller, factsOf(organization, { name: 'organization-created' }));
    });
  }

  read({ tenant }: Caller, { name }: Organization): Records {
    return recordsIn(this.database, tenant.id, name);
  }

  /** Changes to one organization take turns, so a vote never crosses another vote, a removal or a new policy. */
  change<Result>(
    caller: Caller,
    organization: Organization,
    work: (change: Change) => Promise<Result>,
  ): Promise<Result> {
    const { name, webId } = organization;
    const tenant = caller.tenant.id;
    return this.outbox.transaction(this.database, async (transaction, emit) => {
      const locked = await transaction
        .selectFrom('organizations')
        .select('name')
        .where((row) => row.and({ tenant, name }))
        .forNoKeyUpdate()
        .executeTakeFirst();
      if (!locked) throw noSuchOrganization(name);
      const audit = (step: Step): void => emit(caller, factsOf(organization, step));
      const result = await work({ ...recordsIn(transaction, tenant, name), audit });
      await announce<WalletTables>(transaction, [{ tenant, webId }]);
      return result;
    });
  }

  /** Other services see only the organization acting. This keeps which member it was. */
  note(caller: AgentCaller, organization: Organization, step: Step): void {
    this.outbox.note(caller, factsOf(organization, step));
  }
}
