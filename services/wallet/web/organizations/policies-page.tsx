import { Plus, Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AutomaticRule, MemberView, Policy } from '../../src/api/api-types.js';
import { change, withQuery } from '../data/api.js';
import { usePages } from '../data/loading.js';
import type { InSpace } from '../data/space.js';
import { common } from '../language/common.js';
import { formatList, purposeLabel } from '../language/format.js';
import { FormButton } from '../ui/dialog.js';
import { PartyLabel } from '../ui/party.js';
import { Empty, Paged, PageHeader } from '../ui/states.js';
import { Fact, ModeBadges, placeOf, Purposes } from '../ui/terms.js';
import { periodLabel, PolicyFields, policyFrom, RULE_KINDS } from './policy-form.js';
import { t } from './texts.js';

function ruleLabel({ requesters, purposes, modes }: AutomaticRule): string {
  const parts = [requesters, purposes?.map(purposeLabel), modes?.map((mode) => common.modes[mode])];
  return parts.flatMap((part) => (part ? formatList(part) : [])).join(' · ') || t.everyRequest;
}

function PolicyCard({
  space,
  members,
  policy,
}: InSpace & { members: readonly MemberView[]; policy: Policy }): ReactNode {
  const { container, approvals, approvers, modes, purposes, maxDuration, lapseAfter } = policy;
  const url = `${space.api}/policies`;
  return (
    <article className="card stack">
      <div className="row spread">
        <h2>{placeOf(space, container)}</h2>
        {space.may('manage') && (
          <div className="row">
            <FormButton
              label={common.edit}
              button={{ className: 'small' }}
              title={t.editPolicy}
              submit={common.save}
              onSubmit={(entries) => change('PUT', url, policyFrom(space, entries, container))}
            >
              <PolicyFields space={space} members={members} policy={policy} />
            </FormButton>
            <FormButton
              label={common.delete}
              button={{ className: 'small quiet danger' }}
              title={t.confirmDeletion}
              submit={common.delete}
              isDangerous
              onSubmit={() => change('DELETE', withQuery(url, { container }))}
            >
              <p>{t.deletionHint}</p>
            </FormButton>
          </div>
        )}
      </div>
      <dl className="facts roomy">
        <Fact label={t.approvals}>
          <strong>{t.needed(approvals)}</strong>
        </Fact>
        <Fact label={t.approvers}>
          {approvers?.map((webId) => (
            <PartyLabel key={webId} party={members.find((member) => member.webId === webId) ?? { webId }} />
          )) ?? t.anyApprover}
          {approvers?.length === 0 && t.noApprover}
        </Fact>
        <Fact label={t.modes}>{modes ? <ModeBadges modes={modes} /> : t.any}</Fact>
        <Fact label={t.purposes}>{purposes ? <Purposes purposes={purposes} /> : t.any}</Fact>
        <Fact label={t.maxDuration}>{periodLabel(maxDuration)}</Fact>
        <Fact label={t.lapseAfter}>{periodLabel(lapseAfter)}</Fact>
        {RULE_KINDS.filter((kind) => policy[kind].length > 0).map((kind) => (
          <Fact key={kind} label={t.rules[kind]}>
            {policy[kind].map((rule, index) => (
              <p key={index}>{ruleLabel(rule)}</p>
            ))}
          </Fact>
        ))}
      </dl>
    </article>
  );
}

export function PoliciesPage({ space }: InSpace): ReactNode {
  const url = `${space.api}/policies`;
  const policies = usePages<Policy>(url);
  const members = usePages<MemberView>(`${space.api}/members`);
  const people = members.data?.items ?? [];
  // Editing without the list of members would drop a policy's approvers.
  const state = { ...policies, data: members.data && policies.data, error: policies.error ?? members.error };
  return (
    <>
      <PageHeader title={t.policies} lead={t.policiesLead}>
        {space.may('manage') && (
          <FormButton
            label={
              <>
                <Plus />
                {t.newPolicy}
              </>
            }
            button={{ className: 'primary' }}
            title={t.newPolicy}
            submit={common.save}
            onSubmit={(entries) => change('PUT', url, policyFrom(space, entries, undefined))}
          >
            <PolicyFields space={space} members={people} />
          </FormButton>
        )}
      </PageHeader>
      <Paged
        state={state}
        empty={
          <Empty Icon={Scale} title={t.noPolicies}>
            {t.noPoliciesHint}
          </Empty>
        }
      >
        {(items) =>
          items.map((policy) => <PolicyCard key={policy.container} space={space} members={people} policy={policy} />)
        }
      </Paged>
    </>
  );
}
