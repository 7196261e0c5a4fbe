import { Injectable } from '@nestjs/common';
import { parseWebId } from '@podstead/identifiers';
import { explain, READ_RULES, withSharing, WRITE_RULES } from '@podstead/policy';
import { isProblem, Problem } from '@podstead/problems';
import type { AccessEntry, Caller, Sharing, Target } from '@podstead/service-contracts';
import { Decisions } from '../decisions/decisions.js';
import { RulesDocuments, unwritten } from '../editing/rules-documents.js';
import { CompiledRules, governed } from '../rules/compiled-rules.js';
import { idOf } from '../rules/rules-vetting.js';

const MAX_ATTEMPTS = 20;

/** Access in the terms that people use, whichever language the pod's rules are in. */
@Injectable()
export class ResourceSharing {
  constructor(
    private readonly compiled: CompiledRules,
    private readonly decisions: Decisions,
    private readonly documents: RulesDocuments,
  ) {}

  async explain(caller: Caller, target: Target): Promise<AccessEntry[]> {
    const layers = await this.compiled.layersOf(caller.tenant.id, target);
    await this.decisions.requireOnRules(caller, target, READ_RULES, layers);
    return explain(target.pod, layers, target.path);
  }

  async share(caller: Caller, change: Target & Sharing): Promise<AccessEntry[]> {
    for (let attempt = 1; ; attempt++) {
      try {
        await this.rewrite(caller, change);
        break;
      } catch (error) {
        if (!isProblem(error, 'precondition-failed') || attempt === MAX_ATTEMPTS) throw error;
      }
    }
    // Not checked again: the caller may just have given up their own control.
    return explain(change.pod, await this.compiled.layersOf(caller.tenant.id, change), change.path);
  }

  private async rewrite(caller: Caller, change: Target & Sharing): Promise<void> {
    const { pod, path, lineage } = change;
    const { layers, rows } = await this.compiled.load(caller.tenant.id, change);
    await this.decisions.requireOnRules(caller, change, READ_RULES, layers);
    await this.decisions.requireOnRules(caller, change, WRITE_RULES, layers);
    requireSensible(change);

    const index = rows.findLastIndex((row) => row !== undefined);
    const [row, holder] = [rows[index], lineage[index]];
    const nearest = row && holder && { ...governed(pod, holder.path), turtle: row.turtle };
    const turtle = withSharing(governed(pod, path), nearest, change);
    const replaces = row?.resource_id === idOf(change) ? row.hash : unwritten(change)?.version;
    await this.documents.write(caller, { pod, path, lineage, turtle, replaces });
  }
}

function requireSensible({ pod, with: party, modes }: Target & Sharing): void {
  if (party === 'public' && modes.includes('control')) {
    throw new Problem('bad-request', 'Control cannot be shared with the public.');
  }
  if (party !== 'public' && parseWebId(party) === pod.owner) {
    throw new Problem('bad-request', "Sharing does not change the access of the pod's owner.");
  }
}
