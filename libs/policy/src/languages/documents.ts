import { ACL, ACP } from '@podstead/rdf';
import type { PodRef } from '@podstead/service-contracts';
import { CONTROL } from '../model/modes.js';
import { isForGrants, type Audience, type Rules } from '../model/policy.js';
import { VC } from '../model/vocabulary.js';
import { compileAcr } from './acp.js';
import { RulesGraph, type Governed } from './rules-graph.js';
import { compileAcl } from './wac.js';

const ACR_PREFIXES = `@prefix acl: <${ACL}> .
@prefix acp: <${ACP}> .
@prefix vc: <${VC}> .
`;

// Not `#defaultVcPolicy`: Inrupt's client overwrites that with the modes of whichever grant it approved last.
const GRANTS_POLICY = `
<> acp:accessControl <#grantsAccessControl> ;
  acp:memberAccessControl <#grantsAccessControl> .

<#grantsAccessControl> a acp:AccessControl ;
  acp:apply <#grantsPolicy> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
`;

export function compileRules(governed: Governed, turtle: string): Rules {
  const graph = new RulesGraph(governed, turtle);
  return governed.accessControl === 'acp' ? compileAcr(graph) : compileAcl(graph);
}

/** WAC §3.2 asks this of a root's ACL. */
export function givesSomeoneControl({ own }: Rules): boolean {
  const isSomeone = (agent?: Audience): boolean =>
    !!agent && (agent.everyone || agent.authenticated || agent.ids.size > 0 || agent.groups.length > 0);
  return own.some(({ allow, allOf }) => allow & CONTROL && allOf.some(({ agent }) => isSomeone(agent)));
}

/** What an ACR holds until it is written. Inrupt's clients expect exactly one access control. */
export function unwrittenAcr(resourceUrl: string): string {
  return `@prefix acp: <${ACP}> .

<> a acp:AccessControlResource ;
  acp:resource <${resourceUrl}> ;
  acp:accessControl <#defaultAccessControl> .
`;
}

export function newPodRules({ accessControl, owner }: Pick<PodRef, 'accessControl' | 'owner'>): string {
  if (accessControl === 'wac') {
    return `@prefix acl: <${ACL}> .

<#owner> a acl:Authorization ;
  acl:agent <${owner}> ;
  acl:accessTo <./> ;
  acl:default <./> ;
  acl:mode acl:Read, acl:Write, acl:Control .
`;
  }
  return `${ACR_PREFIXES}
<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#ownerAccessControl> ;
  acp:memberAccessControl <#ownerAccessControl> .

<#ownerAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <${owner}> .
${GRANTS_POLICY}`;
}

/** A root's ACR with the policy that lets grants work, unless it has a policy for grants already. */
export function withGrantsEnabled(root: Governed, turtle: string): string {
  const { own, members } = compileRules(root, turtle);
  if ([...own, ...members].some(isForGrants)) return turtle;
  return `${ACR_PREFIXES}${GRANTS_POLICY}\n${turtle.replace(/^\uFEFF/, '')}`;
}
