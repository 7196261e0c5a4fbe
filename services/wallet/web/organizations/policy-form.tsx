import { useState, type ReactNode } from 'react';
import type { AutomaticRule, MemberView, Policy } from '../../src/api/api-types.js';
import { webIdFrom, type InSpace, type Space } from '../data/space.js';
import { common } from '../language/common.js';
import { formatUnit, readable } from '../language/format.js';
import { Checks, Input, Select, TextArea, type Entries } from '../ui/forms.js';
import { PartyLabel } from '../ui/party.js';
import { t } from './texts.js';

export const RULE_KINDS = ['autoApprove', 'autoRefuse'] as const;

const MODES = ['read', 'append', 'write'] as const;
const PERIODS = [1, 3, 7, 14, 30, 90, 180, 365].map((days) => `P${days}D`);
const UNITS: Readonly<Record<string, string>> = { W: 'week', D: 'day', H: 'hour', M: 'minute', S: 'second' };

export function periodLabel(period: string | undefined): string {
  if (period === undefined) return t.noLimit;
  const parts = [...period.toUpperCase().matchAll(/([\d.]+)([WDHMS])/g)];
  return parts.map(([, amount, unit = '']) => formatUnit(Number(amount), UNITS[unit] ?? 'day')).join(' ');
}

const unlessEmpty = (list: string[]): string[] | undefined => (list.length > 0 ? list : undefined);

export function policyFrom(space: Space, entries: Entries, container: string | undefined): object {
  const rules = (kind: string): object[] =>
    entries.all(kind).map((rule) => ({
      requesters: unlessEmpty(entries.lines(`${rule}-requesters`).map((typed) => webIdFrom(space, typed))),
      purposes: unlessEmpty(entries.lines(`${rule}-purposes`)),
      modes: unlessEmpty(entries.all(`${rule}-modes`)),
    }));
  const folders = entries.text('folder').split('/').filter(Boolean);
  return {
    container: container ?? folders.map((name) => `${encodeURIComponent(name)}/`).join(''),
    approvals: Number(entries.text('approvals')),
    approvers: unlessEmpty(entries.all('approvers')),
    purposes: unlessEmpty(entries.lines('purposes')),
    modes: entries.all('modes'),
    maxDuration: entries.text('maxDuration') || undefined,
    lapseAfter: entries.text('lapseAfter') || undefined,
    autoApprove: rules('autoApprove'),
    autoRefuse: rules('autoRefuse'),
  };
}

function Period({ name, value }: { name: 'maxDuration' | 'lapseAfter'; value: string | undefined }): ReactNode {
  const options = Object.fromEntries([undefined, ...PERIODS, value].map((each) => [each ?? '', periodLabel(each)]));
  return <Select label={t[name]} name={name} options={options} defaultValue={value} />;
}

function Rules({ kind, saved }: { kind: (typeof RULE_KINDS)[number]; saved: readonly AutomaticRule[] }): ReactNode {
  const [positions, setPositions] = useState(saved.map((_rule, position) => position));
  const [unused, setUnused] = useState(saved.length);
  const add = (): void => {
    setPositions([...positions, unused]);
    setUnused(unused + 1);
  };
  return (
    <fieldset className="stack tight">
      <legend>{t.rules[kind]}</legend>
      {positions.map((position) => {
        const { requesters, purposes, modes = [] } = saved[position] ?? {};
        const name = `${kind}-${position}`;
        return (
          <div key={name} className="review stack tight">
            <input type="hidden" name={kind} value={name} />
            <TextArea
              label={t.ruleRequesters}
              name={`${name}-requesters`}
              placeholder={common.person}
              defaultValue={requesters?.join('\n')}
            />
            <TextArea label={t.rulePurposes} name={`${name}-purposes`} defaultValue={purposes?.join('\n')} />
            <Checks label={t.ruleModes} hint={t.rulesHint} name={`${name}-modes`} values={MODES} chosen={modes}>
              {(mode) => common.modes[mode]}
            </Checks>
            <p>
              <button
                type="button"
                className="small danger"
                onClick={() => setPositions(positions.filter((each) => each !== position))}
              >
                {common.remove}
              </button>
            </p>
          </div>
        );
      })}
      <p>
        <button type="button" className="small" onClick={add}>
          {t.addRule}
        </button>
      </p>
    </fieldset>
  );
}

interface PolicyFieldsProps extends InSpace {
  readonly members: readonly MemberView[];
  readonly policy?: Policy;
}

export function PolicyFields({ space, members, policy }: PolicyFieldsProps): ReactNode {
  const approvers = members.filter(({ roles }) => roles.includes('approver'));
  const folder = policy && readable(policy.container.slice((space.pods[0] ?? '').length - 1));
  return (
    <>
      <div className="columns">
        <Input
          label={t.folder}
          hint={policy ? undefined : t.folderHint}
          name="folder"
          defaultValue={folder}
          readOnly={!!policy}
        />
        <Input
          label={t.approvals}
          name="approvals"
          type="number"
          required
          min={1}
          defaultValue={policy?.approvals ?? 1}
        />
      </div>
      <Checks<string>
        label={t.approvers}
        hint={t.approversHint}
        name="approvers"
        values={approvers.map(({ webId }) => webId)}
        chosen={policy?.approvers ?? []}
      >
        {(webId) => <PartyLabel party={approvers.find((member) => member.webId === webId) ?? { webId }} />}
      </Checks>
      <Checks label={t.modes} name="modes" values={MODES} chosen={policy?.modes ?? MODES}>
        {(mode) => common.modes[mode]}
      </Checks>
      <TextArea label={t.purposes} hint={t.purposesHint} name="purposes" defaultValue={policy?.purposes?.join('\n')} />
      <div className="columns">
        <Period name="maxDuration" value={policy?.maxDuration} />
        <Period name="lapseAfter" value={policy?.lapseAfter} />
      </div>
      {RULE_KINDS.map((kind) => (
        <Rules key={kind} kind={kind} saved={policy?.[kind] ?? []} />
      ))}
    </>
  );
}
