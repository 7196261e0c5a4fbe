import type { AccessReason } from '@podstead/service-contracts';
import { Share2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AccessView } from '../../src/api/api-types.js';
import { change, withQuery } from '../data/api.js';
import type { AtUrl } from '../data/file-urls.js';
import { useAction, useLoad } from '../data/loading.js';
import { webIdFrom, type Space } from '../data/space.js';
import { common } from '../language/common.js';
import { formatDate, formatList, purposeLabel } from '../language/format.js';
import { FormButton } from '../ui/dialog.js';
import { Input, Select, Switch, type Entries } from '../ui/forms.js';
import { Link } from '../ui/navigation.js';
import { notify } from '../ui/notices.js';
import { PartyLabel } from '../ui/party.js';
import { Failure, Loaded } from '../ui/states.js';
import { ModeBadges, placeOf, type Mode } from '../ui/terms.js';
import { t } from './texts.js';

const accessAt = ({ space, url }: AtUrl): string => withQuery(`${space.api}/files/access`, { url });

/** Changing includes adding. */
const shown = (modes: readonly Mode[]): Mode[] => modes.filter((mode) => mode !== 'append' || !modes.includes('write'));

function reasonLabel(space: Space, { source, from = '', conditional, denies }: AccessReason): string {
  const notes = [
    source === 'inherited' ? t.inherited(placeOf(space, from)) : t[source],
    conditional && t.conditional,
    denies.length > 0 && t.denies(formatList(denies.map((mode) => common.modes[mode]))),
  ];
  return notes.filter(Boolean).join(', ');
}

function ShareButton(resource: AtUrl): ReactNode {
  const [audience, setAudience] = useState<keyof typeof t.audiences>('person');
  const share = async (entries: Entries): Promise<void> => {
    const party = audience === 'public' ? audience : webIdFrom(resource.space, entries.text('who'));
    await change('PUT', accessAt(resource), { with: party, modes: [...new Set(['read', entries.text('level')])] });
    setAudience('person');
    notify(t.shared);
  };
  return (
    <FormButton
      label={
        <>
          <Share2 />
          {t.share}
        </>
      }
      button={{ className: 'small' }}
      title={t.shareTitle}
      submit={t.share}
      onSubmit={share}
    >
      <div role="group" aria-label={t.audience}>
        <Switch options={t.audiences} value={audience} onChange={setAudience} />
      </div>
      {audience === 'person' && <Input label={common.person} name="who" required autoCapitalize="none" />}
      <Select label={t.level} hint={t.shareHint} name="level" options={t.levels} />
    </FormButton>
  );
}

function RuleRow({ space, url, rule }: AtUrl & { rule: AccessView['rules'][number] }): ReactNode {
  const { party, person, modes, memberModes = [], reasons } = rule;
  const { run, error } = useAction();
  if (party.kind === 'grant-holders') return null;
  const isOwner = reasons.some(({ source }) => source === 'owner');
  const removable = party.kind === 'public' ? party.kind : person?.webId;
  const mayRemove = removable && !isOwner && !space.organization && reasons.some(({ source }) => source === 'direct');
  const why = isOwner ? [t.owner] : reasons.map((reason) => reasonLabel(space, reason));
  return (
    <li className="stack tight">
      <div className="row spread">
        {person && <PartyLabel party={person} />}
        {party.kind !== 'agent' && (
          <p>
            <strong>{t.parties[party.kind]}</strong>{' '}
            <span className="identifier">{party.kind === 'group' && party.group}</span>
          </p>
        )}
        <div className="row">
          <ModeBadges modes={isOwner ? [] : shown(modes.length > 0 ? modes : memberModes)} />
          {mayRemove && (
            <button
              className="small quiet danger"
              onClick={() => run(() => change('PUT', accessAt({ space, url }), { with: removable, modes: [] }))}
            >
              {common.remove}
            </button>
          )}
        </div>
      </div>
      <p className="hint">
        {[...new Set(why), ...(modes.length === 0 && memberModes.length > 0 ? [t.membersOnly] : [])].join(' · ')}
      </p>
      <Failure error={error} />
    </li>
  );
}

export function WhoCanSee({ space, url }: AtUrl): ReactNode {
  return (
    <section className="card stack">
      <div className="row spread">
        <h2>{t.access}</h2>
        {!space.organization && <ShareButton space={space} url={url} />}
      </div>
      <Loaded state={useLoad<AccessView>(accessAt({ space, url }))}>
        {({ rules, grants: { items, total = 0 } }) => (
          <ul className="list ruled">
            {rules.map((rule) => (
              <RuleRow key={JSON.stringify(rule.party)} space={space} url={url} rule={rule} />
            ))}
            {items.map(({ uuid, recipients, modes, purposes, expiresAt }) => (
              <li key={uuid} className="stack tight">
                <div className="row spread">
                  {recipients.map((party) => (
                    <PartyLabel key={party.webId} party={party} />
                  ))}
                  <ModeBadges modes={modes} />
                </div>
                <p className="hint">{[t.byGrant(formatDate(expiresAt)), ...purposes.map(purposeLabel)].join(' · ')}</p>
              </li>
            ))}
            {total > items.length && (
              <li>
                <Link href={`${space.pages}/shared`}>{t.moreGrants}</Link>
              </li>
            )}
          </ul>
        )}
      </Loaded>
    </section>
  );
}
