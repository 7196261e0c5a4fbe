import { isContainerPath, resourceUrl } from '@podstead/identifiers';
import type { ActiveGrant, Agent, Decision } from '@podstead/service-contracts';
import { APPEND, modeNames, modesOf, READ, withImplied, WRITE, WRITE_RULES, type Modes } from '../model/modes.js';
import { isForGrants, type Groups, type Requester } from '../model/policy.js';
import { contextOf, ownModes, tally, type Scope } from './scope.js';

export interface Question {
  readonly target: Scope;
  readonly ancestors: readonly Scope[];
  readonly agent: Agent | undefined;
  /** Presented, and in force. */
  readonly grants: readonly ActiveGrant[];
  /** The agent's own rights do not count. */
  readonly grantsOnly: boolean;
}

const GRANTABLE = READ | WRITE | APPEND;

// An app that the rules restrict must not get round them by issuing a grant, so the grantor is judged with that app.
const grantorOf = ({ grantor, grantedWith }: ActiveGrant): Requester => ({ ...grantedWith, webId: grantor });

function covers({ resources, inherit }: ActiveGrant, { pod, path }: Scope): boolean {
  const url = resourceUrl(pod.url, path);
  const isAbove = (listed: string): boolean =>
    isContainerPath(listed) && listed.startsWith(pod.url) && url.startsWith(listed);
  return resources.some((listed) => listed === url || (inherit && isAbove(listed)));
}

/** How much of `granted` the rules let a grant give. ACP says so in its `acp:vc` policies; WAC sets no bound. */
export function permittedOfGrant(scope: Scope, requester: Requester, groups: Groups, granted = GRANTABLE): Modes {
  if (scope.pod.accessControl === 'wac') return withImplied(granted) & GRANTABLE;
  const { allow, deny } = tally(scope, contextOf(scope, requester, groups, true), isForGrants);
  return withImplied(allow & ~deny) & withImplied(granted & ~deny) & GRANTABLE;
}

/** The grantor counts only with their own rights, so access that came by a grant cannot be passed on. */
function grantedModes(scope: Scope, grant: ActiveGrant, agent: Agent, groups: Groups): Modes {
  if (!grant.recipients.includes(agent.webId) || !covers(grant, scope)) return 0;
  const held = ownModes(scope, grantorOf(grant), groups);
  return held & WRITE_RULES ? held & permittedOfGrant(scope, agent, groups, modesOf(grant.modes)) : 0;
}

/** A grant may name only a resource that is yet to be made. It then lets that be added to a container that exists. */
function lentModes(ancestor: Scope, onTarget: Modes, grant: ActiveGrant, agent: Agent, groups: Groups): Modes {
  if (!ancestor.exists || !(onTarget & APPEND)) return 0;
  const { deny } = tally(ancestor, contextOf(ancestor, agent, groups, true));
  return APPEND & ownModes(ancestor, grantorOf(grant), groups) & ~deny;
}

/** Everyone whose own rights bear on the answer. */
export function requestersOf({ agent, grants, grantsOnly }: Question): Requester[] {
  return agent ? [...(grantsOnly ? [] : [agent]), ...grants.map(grantorOf)] : [];
}

/** One decision for the target, then one for each ancestor. */
export function decide({ target, ancestors, agent, grants, grantsOnly }: Question, groups: Groups): Decision[] {
  const given = (scope: Scope, grant: ActiveGrant): Modes => {
    if (!agent) return 0;
    const modes = grantedModes(scope, grant, agent, groups);
    if (scope === target || target.exists) return modes;
    return modes | lentModes(scope, grantedModes(target, grant, agent, groups), grant, agent, groups);
  };
  return [target, ...ancestors].map((scope) => {
    const publicModes = ownModes(scope, {}, groups);
    const own = agent ? ownModes(scope, agent, groups) : publicModes;
    const counting = grants.map((grant) => ({ grant, modes: given(scope, grant) })).filter(({ modes }) => modes !== 0);
    return {
      modes: modeNames(counting.reduce((all, { modes }) => all | modes, grantsOnly ? own & publicModes : own)),
      publicModes: modeNames(publicModes),
      grants: counting.map(({ grant: { id, purposes }, modes }) => ({ id, purposes, modes: modeNames(modes) })),
    };
  });
}
