import { Injectable } from '@nestjs/common';
import { ROOT_PATH } from '@podstead/identifiers';
import { withGrantsEnabled } from '@podstead/policy';
import { isProblem } from '@podstead/problems';
import type { Caller, PodRef, RulesImport } from '@podstead/service-contracts';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { governed } from '../rules/compiled-rules.js';
import { RulesVetting } from '../rules/rules-vetting.js';
import { RulesStore } from '../rules/rules.store.js';
import type { RulesRow } from '../schema/tables.js';

/** Rules in bulk, for a pod that moves. Storage has checked the caller, and records the move. */
@Injectable()
export class RulesTransfer {
  constructor(
    private readonly store: RulesStore,
    private readonly vetting: RulesVetting,
  ) {}

  async export(
    { tenant }: Caller,
    { pod, ids }: { pod: PodRef; ids: readonly string[] },
  ): Promise<{ id: string; turtle: string }[]> {
    const rows = await this.store.documents({ tenant: tenant.id, ids });
    return rows.filter((row) => row.pod_id === pod.id).map((row) => ({ id: row.resource_id, turtle: row.turtle }));
  }

  async import(
    caller: Caller,
    { pod, rules, enableGrants, dryRun }: RulesImport,
  ): Promise<{ id: string; reason: string }[]> {
    const rows: RulesRow[] = [];
    const refused: { id: string; reason: string }[] = [];
    for (const { incarnation, turtle } of rules) {
      const { id, path } = incarnation;
      try {
        const needsPolicy = enableGrants && path === ROOT_PATH && pod.accessControl === 'acp';
        const text = needsPolicy ? withGrantsEnabled(governed(pod, path), turtle) : turtle;
        rows.push(this.vetting.rowOf(caller, { pod, path, lineage: [incarnation] }, text));
      } catch (error) {
        if (!isProblem(error)) throw error;
        refused.push({ id, reason: error.message });
      }
      await letOthersRun();
    }
    if (!dryRun) await this.store.putAll(rows);
    return refused;
  }

  discard({ tenant }: Caller, ids: readonly string[]): Promise<void> {
    return this.store.forget(ids.map((resourceId) => ({ tenant: tenant.id, resourceId })));
  }
}
