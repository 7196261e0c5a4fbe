import type { PodRef } from '@podstead/service-contracts';
import { compileAcr } from './acp.js';
import { CONTROL } from './modes.js';
import type { Audience, Rules } from './policy.js';
import { RulesGraph, type Governed } from './rules-graph.js';
import { ACL, ACP, VC } from './vocabulary.js';
import { compileAcl } from './wac.js';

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
  // Not `#defaultVcPolicy`: Inrupt's client overwrites that with the modes of whichever grant it approved last.
  return `@prefix acl: <${ACL}> .
@prefix acp: <${ACP}> .
@prefix vc: <${VC}> .

<> a acp:AccessControlResource ;
  acp:resource <./> ;
  acp:accessControl <#podAccessControl> ;
  acp:memberAccessControl <#podAccessControl> .

<#podAccessControl> a acp:AccessControl ;
  acp:apply <#ownerPolicy>, <#grantsPolicy> .

<#ownerPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Control ;
  acp:allOf <#ownerMatcher> .

<#ownerMatcher> a acp:Matcher ;
  acp:agent <${owner}> .

<#grantsPolicy> a acp:Policy ;
  acp:allow acl:Read, acl:Write, acl:Append ;
  acp:allOf <#grantsMatcher> .

<#grantsMatcher> a acp:Matcher ;
  acp:vc vc:SolidAccessGrant .
`;
}
