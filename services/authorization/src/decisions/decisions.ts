import { Injectable } from '@nestjs/common';
import type { ResourcePath } from '@podstead/identifiers';
import { decide, groupsToLoad, NO_GROUPS, ownModes, READ_RULES, requestersOf, scopeOf } from '@podstead/policy';
import type { Layer, Modes } from '@podstead/policy';
import { Problem } from '@podstead/problems';
import { AccessGrantApi, type Caller, type Decision, type Target } from '@podstead/service-contracts';
import { CompiledRules } from '../rules/compiled-rules.js';
import { GroupLoader } from './group-loader.js';

/** Gathers what a decision rests on. None of it is remembered from an earlier request, unless by its content. */
@Injectable()
export class Decisions {
  constructor(
    private readonly compiled: CompiledRules,
    private readonly groups: GroupLoader,
    private readonly accessGrants: AccessGrantApi,
  ) {}

  async decide(caller: Caller, query: Target & { readonly ancestors?: readonly ResourcePath[] }): Promise<Decision[]> {
    const { tenant, agent, grants: ids, grantsOnly = false } = caller;
    const { pod, path, ancestors = [] } = query;
    const [layers, grants] = await Promise.all([
      this.compiled.layersOf(tenant.id, query),
      agent && ids?.length ? this.accessGrants.activeGrants(caller, { ids }) : [],
    ]);
    const question = {
      target: scopeOf(pod, layers, path),
      ancestors: ancestors.map((ancestor) => scopeOf(pod, layers, ancestor)),
      agent,
      grants,
      grantsOnly,
    };
    const needed = groupsToLoad([question.target, ...question.ancestors], requestersOf(question));
    return decide(question, needed.length > 0 ? await this.groups.load(caller, pod, needed) : NO_GROUPS);
  }

  /** Grants play no part here: they never give control. */
  async requireOnRules(caller: Caller, target: Target, wanted: Modes, layers?: readonly Layer[]): Promise<void> {
    const scope = scopeOf(target.pod, layers ?? (await this.compiled.layersOf(caller.tenant.id, target)), target.path);
    const agent = caller.grantsOnly ? undefined : caller.agent;
    if (ownModes(scope, agent ?? {}, NO_GROUPS) & wanted) return;
    if (agent) {
      const groups = await this.groups.load(caller, target.pod, groupsToLoad([scope], [agent]));
      if (ownModes(scope, agent, groups) & wanted) return;
    }
    const action = wanted === READ_RULES ? 'read' : 'change';
    throw new Problem('forbidden', `Only those who control this resource may ${action} its access rules.`);
  }
}
