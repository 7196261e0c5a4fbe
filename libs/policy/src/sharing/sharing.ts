import { isContainerPath } from '@podstead/identifiers';
import type { Sharing } from '@podstead/service-contracts';
import { unwrittenAcr } from '../languages/documents.js';
import { RulesGraph, type Governed } from '../languages/rules-graph.js';
import { copyInherited, shareInAcl } from './acl-sharing.js';
import { shareInAcr } from './acr-sharing.js';
import type { Change } from './change.js';

export interface WrittenRules extends Governed {
  readonly turtle: string;
}

/** The new rules of `target`. `nearest` are its own if it has any, otherwise those of the closest container that has. */
export function withSharing(target: Governed, nearest: WrittenRules | undefined, sharing: Sharing): string {
  const isContainer = isContainerPath(target.url);
  const change: Change = {
    agent: sharing.with === 'public' ? undefined : sharing.with,
    modes: [...new Set(sharing.modes)],
    // Some clients write member rules on a document too. They mean nothing there, so they need not be kept.
    cleared: !isContainer || sharing.members ? ['own', 'members'] : ['own'],
    given: isContainer && sharing.members ? ['own', 'members'] : ['own'],
  };
  const own = nearest?.url === target.url ? nearest.turtle : undefined;
  if (target.accessControl === 'acp') {
    return shareInAcr(new RulesGraph(target, own ?? unwrittenAcr(target.url)), change).toTurtle();
  }
  const graph = new RulesGraph(target, own);
  if (own === undefined && nearest) copyInherited(graph, new RulesGraph(nearest, nearest.turtle));
  return shareInAcl(graph, change).toTurtle();
}
