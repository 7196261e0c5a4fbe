import { Share2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GrantView, RecipientView } from '../../src/api/api-types.js';
import { change, withQuery } from '../data/api.js';
import { usePages } from '../data/loading.js';
import type { InSpace } from '../data/space.js';
import { common } from '../language/common.js';
import { formatDate, formatList, formatRelative, purposeLabel } from '../language/format.js';
import { FormButton } from '../ui/dialog.js';
import { Search } from '../ui/forms.js';
import { Link } from '../ui/navigation.js';
import { notify } from '../ui/notices.js';
import { PartyLabel } from '../ui/party.js';
import { Empty, Paged, PageHeader } from '../ui/states.js';
import { ModeBadges, placeOf, ResourceLabel } from '../ui/terms.js';
import { t } from './texts.js';

interface Selecting extends InSpace {
  readonly selected: readonly string[];
  readonly onSelect: (uuids: readonly string[]) => void;
}

interface RevokeProps extends Selecting {
  readonly label: string;
  readonly className: string;
  readonly count: number;
  readonly which: { uuids: readonly string[] } | { recipient: string };
}

function Revoke({ space, onSelect, label, className, count, which }: RevokeProps): ReactNode {
  const revoke = async (): Promise<void> => {
    await change('POST', `${space.api}/grants/revoke`, which);
    onSelect([]);
    notify(t.revoked);
  };
  if (!space.may('revoke')) return null;
  return (
    <FormButton
      label={label}
      button={{ className }}
      title={t.confirm(count)}
      submit={t.revoke}
      isDangerous
      onSubmit={revoke}
    >
      <p>{t.consequence}</p>
    </FormButton>
  );
}

function GrantRow({ grant, ...selecting }: Selecting & { grant: GrantView }): ReactNode {
  const { space, selected, onSelect } = selecting;
  const { id, uuid, resources, inherit, modes, purposes, expiresAt, lastUsedAt, uses } = grant;
  const use = lastUsedAt === undefined ? t.neverUsed : t.lastUsed(formatRelative(lastUsedAt), uses);
  const others = selected.filter((each) => each !== uuid);
  return (
    <li className="entry">
      {space.may('revoke') && (
        <input
          type="checkbox"
          aria-label={t.select(formatList(resources.map((url) => placeOf(space, url))))}
          checked={selected.includes(uuid)}
          onChange={({ target }) => onSelect(target.checked ? [...others, uuid] : others)}
        />
      )}
      <div className="stack tight">
        <div className="row">
          {resources.map((url) => (
            <ResourceLabel key={url} space={space} url={url} inherit={inherit} />
          ))}
          <ModeBadges modes={modes} />
        </div>
        <p className="hint">
          {[...purposes.map(purposeLabel), t.until(formatDate(expiresAt))].join(' · ')} ·{' '}
          {uses > 0 && space.may('audit') ? (
            <Link href={withQuery(`${space.pages}/activity`, { grant: id })}>{use}</Link>
          ) : (
            use
          )}
        </p>
      </div>
      <Revoke {...selecting} label={t.revoke} className="small quiet danger" count={1} which={{ uuids: [uuid] }} />
    </li>
  );
}

function GrantList({ grants, ...selecting }: Selecting & { grants: readonly GrantView[] }): ReactNode {
  return (
    <ul className="list ruled">
      {grants.map((grant) => (
        <GrantRow key={grant.uuid} grant={grant} {...selecting} />
      ))}
    </ul>
  );
}

function AllGrants({ recipient, ...selecting }: Selecting & { recipient: string }): ReactNode {
  const grants = usePages<GrantView>(withQuery(`${selecting.space.api}/grants`, { recipient }));
  return (
    <Paged state={grants} empty={null}>
      {(items) => <GrantList grants={items} {...selecting} />}
    </Paged>
  );
}

function RecipientCard({ recipient, ...selecting }: Selecting & { recipient: RecipientView }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const { webId, grants } = recipient;
  const count = grants.total ?? 0;
  return (
    <article className="card stack" aria-label={webId}>
      <div className="row spread">
        <PartyLabel party={recipient} />
        <div className="row">
          <span className="hint">{t.grants(count)}</span>
          {count > 1 && (
            <Revoke
              {...selecting}
              label={t.revokeAll}
              className="small danger"
              count={count}
              which={{ recipient: webId }}
            />
          )}
        </div>
      </div>
      {showsAll ? <AllGrants recipient={webId} {...selecting} /> : <GrantList grants={grants.items} {...selecting} />}
      {!showsAll && grants.next !== undefined && (
        <p className="centered">
          <button className="small" onClick={() => setShowsAll(true)}>
            {t.showAll}
          </button>
        </p>
      )}
    </article>
  );
}

export function SharedPage({ space }: InSpace): ReactNode {
  const [search, setSearch] = useState('');
  const [selected, onSelect] = useState<readonly string[]>([]);
  const recipients = usePages<RecipientView>(withQuery(`${space.api}/recipients`, { search }));
  const selecting = { space, selected, onSelect };
  const count = selected.length;
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Search label={t.search} onSearch={setSearch} />
      </PageHeader>
      <Paged
        state={recipients}
        empty={
          <Empty Icon={Share2} title={search ? common.noMatch : t.empty}>
            {!search && t.emptyHint}
          </Empty>
        }
      >
        {(items) =>
          items.map((recipient) => <RecipientCard key={recipient.webId} recipient={recipient} {...selecting} />)
        }
      </Paged>
      {count > 0 && (
        <div className="selection card row end">
          <button className="quiet" onClick={() => onSelect([])}>
            {common.cancel}
          </button>
          <Revoke
            {...selecting}
            label={t.revokeSelected(count)}
            className="danger"
            count={count}
            which={{ uuids: selected }}
          />
        </div>
      )}
    </>
  );
}
