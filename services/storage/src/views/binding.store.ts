import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import type { ResourcePath, WebId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { sql, type Insertable, type Selectable, type SelectQueryBuilder } from 'kysely';
import type { Fault } from '../filtering/filter.js';
import { link } from '../http/headers.js';
import type { Dependents } from '../resources/feature-hooks.js';
import type { Tables } from '../schema/tables.js';
import { bindingEvent, urlOf, viewOf, type Binding } from './binding.js';

const HAS_VIEW = 'https://w3id.org/inrupt/namespace/vocab/storage/hasViewResource';
const FIRST_ID = '00000000-0000-0000-0000-000000000000';
const MAX_FAULTS_SHOWN = 100;

@Injectable()
export class BindingStore implements Dependents {
  constructor(
    private readonly database: Database<Tables>,
    private readonly outbox: Outbox,
  ) {}

  find(tenant: Tenant, id: string): Promise<Binding | undefined> {
    return this.all(tenant).where('id', '=', id).executeTakeFirst();
  }

  /** Those that someone made, and those from or into their pods. */
  concerning(tenant: Tenant, webId: WebId, limit: number, after = FIRST_ID): Promise<Binding[]> {
    return this.all(tenant)
      .where((each) => each.or({ creator: webId, source_owner: webId, destination_owner: webId }))
      .where('id', '>', after)
      .orderBy('id')
      .limit(limit)
      .execute();
  }

  /** Those whose views are yet to be removed, and those whose creator could lose control. An owner cannot. */
  toReview(tenant: Tenant, limit: number, after = FIRST_ID): Promise<Binding[]> {
    return this.all(tenant)
      .where(sql<boolean>`(state = 'ending' or (state = 'active' and creator <> source_owner))`)
      .where('id', '>', after)
      .orderBy('id')
      .limit(limit)
      .execute();
  }

  async countBy(tenant: Tenant, creator: WebId): Promise<number> {
    return (await this.all(tenant).clearSelect().select('id').where('creator', '=', creator).execute()).length;
  }

  async checkNoneFrom(tenant: Tenant, podId: string, resourceId: string): Promise<void> {
    const direct = this.all(tenant).where((each) =>
      each.and({ source_pod_id: podId, source_id: resourceId, state: 'active' }),
    );
    const views = (await direct.limit(10).execute()).map((binding) => link(urlOf(tenant, viewOf(binding)), HAS_VIEW));
    if (views.length === 0) return;
    throw new Problem('conflict', 'This resource is the source of a view. Unbind the view first.', {
      headers: { link: views.join(', ') },
    });
  }

  add(caller: Caller, values: Insertable<Tables['view_bindings']>): Promise<Binding> {
    return this.outbox.transaction(this.database, async (transaction, emit) => {
      // A write to the source is then either seen by the first refresh, or sees this binding.
      const pod = { tenant: values.tenant, id: values.source_pod_id };
      await transaction
        .selectFrom('pods')
        .select('id')
        .where((each) => each.and(pod))
        .forShare()
        .execute();
      const binding = await transaction
        .insertInto('view_bindings')
        .values(values)
        .returningAll()
        .executeTakeFirstOrThrow();
      emit(caller, bindingEvent(caller.tenant, binding, 'created'));
      return binding;
    });
  }

  /** From here on its views cannot be read. */
  async end(caller: Caller, binding: Binding, why: 'ended' | 'deleted'): Promise<void> {
    await this.outbox.transaction(this.database, async (transaction, emit) => {
      const { numUpdatedRows } = await transaction
        .updateTable('view_bindings')
        .set({ state: 'ending' })
        .where((each) => each.and({ tenant: binding.tenant, id: binding.id, state: 'active' }))
        .executeTakeFirst();
      if (numUpdatedRows > 0) emit(caller, bindingEvent(caller.tenant, binding, why));
    });
  }

  /** Once its views are gone. An ended binding is kept, so that its creator can see what happened. */
  async close({ tenant, id }: Binding, keep: boolean): Promise<void> {
    await sql`
      with refreshes as (delete from view_refreshes where tenant = ${tenant} and binding_id = ${id})
      ${keep ? sql`update view_bindings set state = 'ended'` : sql`delete from view_bindings`}
      where tenant = ${tenant} and id = ${id}
    `.execute(this.database);
  }

  faultsOf({ tenant, id }: Binding): Promise<Selectable<Tables['view_faults']>[]> {
    const faults = this.database.selectFrom('view_faults').selectAll();
    const own = faults.where((each) => each.and({ tenant, binding_id: id }));
    return own.orderBy('path').limit(MAX_FAULTS_SHOWN).execute();
  }

  async setFault({ tenant, id }: Binding, path: ResourcePath, fault: Fault | undefined): Promise<void> {
    const change = fault
      ? sql`insert into view_faults select tenant, id, ${path}, ${fault.kind}, ${fault.detail}
            from view_bindings where tenant = ${tenant} and id = ${id}
            on conflict (binding_id, path) do update set kind = excluded.kind, detail = excluded.detail`
      : sql`delete from view_faults where tenant = ${tenant} and binding_id = ${id} and path = ${path}`;
    await change.execute(this.database);
  }

  private all(tenant: Tenant): SelectQueryBuilder<Tables, 'view_bindings', Binding> {
    return this.database.selectFrom('view_bindings').selectAll().where('tenant', '=', tenant.id);
  }
}
