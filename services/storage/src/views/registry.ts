import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { WebId } from '@podstead/identifiers';
import { parseInput, Problem, WELL_FORMED } from '@podstead/problems';
import {
  isAdministrator,
  type AgentCaller,
  type Caller,
  type NewViewDefinition,
  type Page,
  type PageQuery,
  type Tenant,
  type ViewDefinition,
} from '@podstead/service-contracts';
import type { Selectable } from 'kysely';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { pageOf } from '../model/paging.js';
import { PodStore } from '../pods/pod.store.js';
import { Processor } from '../processing/processor.js';
import { NO_CONTENT } from '../resources/renditions.js';
import type { Tables } from '../schema/tables.js';

const MAX_GRAPHQL_LENGTH = 64 * 1024;

const text = z.string().regex(...WELL_FORMED);

const newDefinition = z.object({
  name: text.trim().min(1).max(200),
  description: text.max(2000).optional(),
  purpose: text.max(2000).optional(),
  schema: text.max(MAX_GRAPHQL_LENGTH),
  query: text.max(MAX_GRAPHQL_LENGTH),
});

const noSuchDefinition = (): Problem => new Problem('not-found', 'There is no such view definition.');

/** From a URL, or from the bare id. Anything else gives an id that nothing has. */
export function uuidIn(reference: string): string {
  return /(?:^|\/)([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/.exec(reference)?.[1] ?? randomUUID();
}

export function tooManyViews({ settings }: Tenant, what: string): Problem {
  return new Problem('forbidden', `One WebID may create at most ${settings.maxViewsPerAgent} ${what}.`);
}

const definitionUrl = (tenant: Tenant, id: string): string => `${tenant.origins.storage}/views/registry/${id}`;

function present(tenant: Tenant, row: Selectable<Tables['view_definitions']>): ViewDefinition {
  return { id: definitionUrl(tenant, row.id), ...row.definition, createdAt: row.created_at.toISOString() };
}

/** The view definitions that a tenant's users share. */
@Injectable()
export class Registry {
  constructor(
    private readonly database: Database<Tables>,
    private readonly outbox: Outbox,
    private readonly processor: Processor,
    private readonly pods: PodStore,
  ) {}

  /** Repeating it with the same content gives the same definition. */
  async define(caller: AgentCaller, input: unknown): Promise<{ definition: ViewDefinition; created: boolean }> {
    const { tenant } = caller;
    const creator = await this.memberOf(caller);
    const definition = await this.vet(caller, input);
    const { name } = definition;
    return this.outbox.transaction(this.database, async (transaction, emit) => {
      const known = transaction.selectFrom('view_definitions').where('tenant', '=', tenant.id);
      const added = await transaction
        .insertInto('view_definitions')
        .values({ tenant: tenant.id, id: randomUUID(), name, definition, creator })
        .onConflict((conflict) => conflict.doNothing())
        .returningAll()
        .executeTakeFirst();
      if (!added) {
        const row = await known.selectAll().where('name', '=', name).executeTakeFirst();
        if (row && isDeepStrictEqual({ ...row.definition }, definition))
          return { definition: present(tenant, row), created: false };
        throw new Problem('conflict', 'Another view definition has this name.');
      }
      const own = await known.select('id').where('creator', '=', creator).execute();
      if (own.length > tenant.settings.maxViewsPerAgent) throw tooManyViews(tenant, 'view definitions');
      const result = present(tenant, added);
      emit(caller, { name: 'view-definition-created', object: result.id, owner: creator });
      return { definition: result, created: true };
    });
  }

  async find(caller: AgentCaller, reference: string): Promise<ViewDefinition> {
    const { tenant } = caller;
    await this.memberOf(caller);
    const row = await this.database
      .selectFrom('view_definitions')
      .selectAll()
      .where((each) => each.and({ tenant: tenant.id, id: uuidIn(reference) }))
      .executeTakeFirst();
    if (!row) throw noSuchDefinition();
    return present(tenant, row);
  }

  /** One from the registry, or one that is given in full. */
  async resolve(caller: AgentCaller, given: unknown): Promise<NewViewDefinition> {
    return typeof given === 'string' ? newDefinition.parse(await this.find(caller, given)) : this.vet(caller, given);
  }

  async list(caller: AgentCaller, query: PageQuery): Promise<Page<ViewDefinition>> {
    const { tenant } = caller;
    await this.memberOf(caller);
    const all = this.database.selectFrom('view_definitions').selectAll().where('tenant', '=', tenant.id);
    return pageOf(
      query,
      (limit) =>
        all
          .where('name', '>', query.after ?? '')
          .orderBy('name')
          .limit(limit)
          .execute(),
      (row) => row.name,
      (row) => present(tenant, row),
    );
  }

  /** Bindings keep their own copy, and go on. */
  async remove(caller: Caller, reference: string): Promise<void> {
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      const row = await transaction
        .deleteFrom('view_definitions')
        .where((each) => each.and({ tenant: caller.tenant.id, id: uuidIn(reference) }))
        .returning(['id', 'creator'])
        .executeTakeFirst();
      if (!row) throw noSuchDefinition();
      const { id, creator }: { id: string; creator: WebId } = row;
      emit(caller, { name: 'view-definition-deleted', object: definitionUrl(caller.tenant, id), owner: creator });
    });
  }

  async forget(tenant: Tenant, creator: WebId): Promise<void> {
    await this.database
      .deleteFrom('view_definitions')
      .where((each) => each.and({ tenant: tenant.id, creator }))
      .execute();
  }

  /** Anyone can get a WebID somewhere, so being signed in is not enough. */
  private async memberOf(caller: AgentCaller): Promise<WebId> {
    const { tenant } = caller;
    const { webId } = caller.agent;
    if (tenant.accountName(webId) || isAdministrator(caller) || (await this.pods.ownedBy(tenant, webId)).length > 0)
      return webId;
    throw new Problem('forbidden', 'The view registry is for those who have an account or a pod here.');
  }

  private async vet(caller: Caller, input: unknown): Promise<NewViewDefinition> {
    const filter = JSON.parse(JSON.stringify(parseInput(newDefinition, input))) as NewViewDefinition;
    await this.processor.run('checkFilter', { caller, podId: '', content: NO_CONTENT, isHeavy: true }, { filter });
    return filter;
  }
}
