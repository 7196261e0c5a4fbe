import type { ViewBinding } from '@podstead/service-contracts';
import { ScanEye } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { call, get, refresh, withQuery } from '../data/api.js';
import { pageAt, type AtUrl } from '../data/file-urls.js';
import { useLoad, type Loading } from '../data/loading.js';
import type { Space } from '../data/space.js';
import { common } from '../language/common.js';
import { FormButton } from '../ui/dialog.js';
import { Link, navigate } from '../ui/navigation.js';
import { Failure } from '../ui/states.js';
import { placeOf } from '../ui/terms.js';
import { t } from './texts.js';

/** A view follows its source a moment after each change, and nothing announces that. */
const RECHECK_MS = 3000;
const TONES = { active: 'success', faulty: 'warning', ended: 'error' };

const holds = (place: string, url: string): boolean => url === place || (place.endsWith('/') && url.startsWith(place));

export const isView = (views: readonly ViewBinding[], url: string): boolean =>
  views.some(({ destinationResource }) => holds(destinationResource, url));

/** An organization has none. */
export function useViews({ organization, api }: Space): Loading<readonly ViewBinding[]> {
  const [round, setRound] = useState(0);
  const load = async (url: string): Promise<ViewBinding[]> =>
    organization ? [] : (await get<{ items: ViewBinding[] }>(url)).items;
  const views = useLoad(`${api}/views`, load, round);
  useEffect(() => {
    if (!views.data?.length) return undefined;
    const timer = setTimeout(() => setRound((last) => last + 1), RECHECK_MS);
    return () => clearTimeout(timer);
  }, [views.data]);
  return views;
}

function ViewRow({ space, url, view }: AtUrl & { view: ViewBinding }): ReactNode {
  const { id, sourceResource, destinationResource, state, faults } = view;
  const remove = async (): Promise<void> => {
    await call('DELETE', withQuery(`${space.api}/views`, { id }));
    if (isView([view], url)) navigate(pageAt(space, sourceResource));
    refresh();
  };
  return (
    <li className="stack tight">
      <div className="row spread">
        <Link className="resource" href={pageAt(space, destinationResource)}>
          <ScanEye />
          <bdi>{placeOf(space, destinationResource)}</bdi>
        </Link>
        <div className="row">
          <span className={`badge ${TONES[state]}`}>{t.states[state]}</span>
          <FormButton
            label={common.remove}
            button={{ className: 'small quiet danger' }}
            title={t.confirmRemoval}
            submit={common.remove}
            isDangerous
            onSubmit={remove}
          >
            <p>{t.removalHint}</p>
          </FormButton>
        </div>
      </div>
      <p className="hint">
        {t.source} <Link href={pageAt(space, sourceResource)}>{placeOf(space, sourceResource)}</Link>
      </p>
      {faults.map(({ sourceResource: source, kind, detail }) => (
        <p key={source} className="alert warning">
          {source !== sourceResource && <bdi>{placeOf(space, source)}: </bdi>}
          <strong>{t.faults[kind]}</strong> <span lang="en">{detail}</span>
        </p>
      ))}
    </li>
  );
}

/** The views that are at this place, or that follow something at it. */
export function ViewList({ space, url, views }: AtUrl & { views: Loading<readonly ViewBinding[]> }): ReactNode {
  const related = (views.data ?? []).filter(({ sourceResource, destinationResource }) =>
    [sourceResource, destinationResource].some((end) => holds(url, end) || holds(end, url)),
  );
  if (related.length === 0) return url.endsWith('/') ? null : <Failure error={views.error} />;
  return (
    <section className="card stack">
      <h2>{t.views}</h2>
      <ul className="list ruled">
        {related.map((view) => (
          <ViewRow key={view.id} space={space} url={url} view={view} />
        ))}
      </ul>
    </section>
  );
}
