import { Activity, Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ActivityView, UsageChart } from '../../src/api/api-types.js';
import { withQuery } from '../data/api.js';
import { useLoad, usePages } from '../data/loading.js';
import type { InSpace, Space } from '../data/space.js';
import { formatDate, formatList, formatTime, purposeLabel } from '../language/format.js';
import { Address } from '../ui/address.js';
import { Switch } from '../ui/forms.js';
import { Link, useAddress } from '../ui/navigation.js';
import { PartyName } from '../ui/party.js';
import { Empty, Loaded, Paged, PageHeader } from '../ui/states.js';
import { placeOf } from '../ui/terms.js';
import { t } from './texts.js';
import { Chart } from './usage-chart.js';

/** What an event was about. A credential's own URL would tell the reader nothing. */
function subjectOf(space: Space, { name, object, detail }: ActivityView): string {
  if (Array.isArray(detail?.resources)) return formatList(detail.resources.map((url) => placeOf(space, String(url))));
  if (name.startsWith('organization-member-')) return object;
  const isInPod = !name.includes('pod-') && space.pods.some((pod) => object.startsWith(pod));
  return isInPod ? placeOf(space, object.replace(/\.ac[rl]$/, '')) : '';
}

/** Every app first asks without a token, to learn where to get one. Listing that as a refusal would only alarm. */
const isKnock = ({ name, actor }: ActivityView): boolean => name === 'access-refused' && actor === undefined;

/** These have no actor when the server made the account, but they are nobody else's doing. */
const SET_UP = ['account-created', 'webid-created', 'pod-provisioned', 'provisioned-pod-access-control'];

function Entry({ space, entry }: InSpace & { entry: ActivityView }): ReactNode {
  const { at, name, actor, client, grant, detail } = entry;
  const tone = name.endsWith('-refused') ? 'refusal' : grant ? 'use' : undefined;
  return (
    <li data-tone={tone}>
      <time className="hint" dateTime={at}>
        {formatTime(at)}
      </time>
      <div>
        <p>
          {t.events[name] ?? purposeLabel(name)}{' '}
          <strong>
            <bdi>
              <Address>{subjectOf(space, entry)}</Address>
            </bdi>
          </strong>
        </p>
        <p className="hint">
          {actor ? <PartyName party={actor} /> : t.nobody}
          {client?.startsWith('http') && !client.startsWith(`${location.origin}/app/`) && (
            <>
              {' '}
              · {t.app} <span className="identifier">{client}</span>
            </>
          )}
        </p>
        {typeof detail?.comment === 'string' && detail.comment && <q>{detail.comment}</q>}
        {grant && (
          <Link className="hint" href={withQuery(`${space.pages}/activity`, { grant: grant.id })}>
            {[t.underGrant, ...grant.purposes.map(purposeLabel)].join(' · ')}
          </Link>
        )}
      </div>
    </li>
  );
}

function Timeline({ space, entries }: InSpace & { entries: readonly ActivityView[] }): ReactNode {
  const days = [...new Set(entries.map(({ at }) => formatDate(at)))];
  return (
    <section className="card stack" aria-label={t.timeline}>
      {days.map((day) => (
        <div key={day} className="stack">
          <h2>{day}</h2>
          <ol className="timeline">
            {entries
              .filter(({ at }) => formatDate(at) === day)
              .map((entry) => (
                <Entry key={entry.id} space={space} entry={entry} />
              ))}
          </ol>
        </div>
      ))}
    </section>
  );
}

export function ActivityPage({ space }: InSpace): ReactNode {
  const grant = useAddress().searchParams.get('grant') ?? undefined;
  const [scope, setScope] = useState<keyof typeof t.scopes>('others');
  const filter = { grant, othersOnly: String(scope === 'others') };
  const all = usePages<ActivityView>(withQuery(`${space.api}/activity`, filter));
  const items =
    all.data?.items.filter((entry) => scope === 'all' || !(isKnock(entry) || SET_UP.includes(entry.name))) ?? [];
  const entries = { ...all, data: all.data && { ...all.data, items } };
  const chart = useLoad<UsageChart>(withQuery(`${space.api}/activity/chart`, { grant }));
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        <Switch options={t.scopes} value={scope} onChange={setScope} />
        <a className="button" href={withQuery(`${space.api}/activity.csv`, filter)} download>
          <Download />
          {t.export}
        </a>
      </PageHeader>
      {grant && (
        <p className="alert">
          {t.oneGrant} <Link href={`${space.pages}/activity`}>{t.allGrants}</Link>
        </p>
      )}
      {entries.data && <Loaded state={chart}>{(data) => <Chart {...data} />}</Loaded>}
      <Paged
        state={entries}
        empty={
          <Empty Icon={Activity} title={t.empty}>
            {t.emptyHint}
          </Empty>
        }
      >
        {() => <Timeline space={space} entries={items} />}
      </Paged>
    </>
  );
}
