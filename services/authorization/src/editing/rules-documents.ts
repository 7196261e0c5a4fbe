import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import { resourceUrl, ROOT_PATH } from '@podstead/identifiers';
import { newPodRules, READ_RULES, rulesUrl, unwrittenAcr, WRITE_RULES } from '@podstead/policy';
import { Problem } from '@podstead/problems';
import type { Caller, EventFacts, RulesDocument, Target } from '@podstead/service-contracts';
import { Decisions } from '../decisions/decisions.js';
import { CompiledRules, governed } from '../rules/compiled-rules.js';
import { hashOf, idOf, RulesVetting } from '../rules/rules-vetting.js';
import { RulesStore } from '../rules/rules.store.js';
import type { RulesRow, RulesTables } from '../schema/tables.js';

const changedMeanwhile = (): Problem =>
  new Problem('precondition-failed', 'The access rules have changed meanwhile. Read them again.');

function documentOf(row: RulesRow): RulesDocument {
  return { turtle: row.turtle, version: row.hash, modifiedAt: row.modified_at.toISOString() };
}

export function unwritten({ pod, path }: Target): RulesDocument | undefined {
  if (pod.accessControl === 'wac') return undefined;
  const turtle = unwrittenAcr(resourceUrl(pod.url, path));
  return { turtle, version: hashOf(turtle) };
}

function eventOf(name: string, { pod, path }: Target): EventFacts {
  return { name, object: rulesUrl(governed(pod, path)), pod: pod.url, owner: pod.owner };
}

/** Reads and changes ACLs and ACRs. */
@Injectable()
export class RulesDocuments {
  constructor(
    private readonly database: Database<RulesTables>,
    private readonly store: RulesStore,
    private readonly compiled: CompiledRules,
    private readonly decisions: Decisions,
    private readonly outbox: Outbox,
    private readonly vetting: RulesVetting,
  ) {}

  async provision(caller: Caller, root: Target): Promise<void> {
    const row = this.vetting.rowOf(caller, root, newPodRules(root.pod));
    await this.outbox.transaction<RulesTables, unknown>(this.database, async (transaction, emit) => {
      if (await this.store.insert(transaction, row)) emit(caller, eventOf('provisioned-pod-access-control', root));
    });
  }

  async read(caller: Caller, query: Target & { readonly toEdit?: boolean }): Promise<RulesDocument | undefined> {
    const { layers, rows } = await this.compiled.load(caller.tenant.id, query);
    await this.decisions.requireOnRules(caller, query, query.toEdit ? WRITE_RULES : READ_RULES, layers);
    const id = idOf(query);
    const row = rows.find((each) => each?.resource_id === id);
    return row ? documentOf(row) : unwritten(query);
  }

  async write(
    caller: Caller,
    change: Target & { readonly turtle: string; readonly replaces: string | undefined },
  ): Promise<RulesDocument> {
    await this.decisions.requireOnRules(caller, change, WRITE_RULES);
    const { replaces } = change;
    const row = this.vetting.rowOf(caller, change, change.turtle);
    await this.outbox.transaction<RulesTables, unknown>(this.database, async (transaction, emit) => {
      const written =
        (replaces !== undefined && (await this.store.replace(transaction, row, replaces))) ||
        (replaces === unwritten(change)?.version && (await this.store.insert(transaction, row)));
      if (!written) throw changedMeanwhile();
      emit(caller, eventOf(replaces === undefined ? 'acr-created' : 'acr-updated', change));
    });
    return documentOf(row);
  }

  /** An ACR goes back to being unwritten. */
  async remove(caller: Caller, change: Target & { readonly replaces: string }): Promise<void> {
    const current = await this.read(caller, { ...change, toEdit: true });
    if (change.path === ROOT_PATH) {
      const headers = { allow: 'GET, HEAD, OPTIONS, PUT, PATCH' };
      throw new Problem('method-not-allowed', "The access rules of a pod's root cannot be deleted.", { headers });
    }
    if (current?.version !== change.replaces) throw changedMeanwhile();
    if (current.modifiedAt === undefined) return;
    const key = { tenant: caller.tenant.id, resourceId: idOf(change) };
    await this.outbox.transaction<RulesTables, unknown>(this.database, async (transaction, emit) => {
      if (!(await this.store.remove(transaction, key, change.replaces))) throw changedMeanwhile();
      emit(caller, eventOf('acr-deleted', change));
    });
  }
}
