import { ChevronRight, Download, FolderOpen } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { call, refresh, withQuery } from '../data/api.js';
import { contentAt, pageAt, parentOf, type AtUrl } from '../data/file-urls.js';
import { useLoad } from '../data/loading.js';
import type { InSpace } from '../data/space.js';
import { PodActions, Versions } from '../history/history.js';
import { common } from '../language/common.js';
import { nameOf } from '../language/format.js';
import { FormButton } from '../ui/dialog.js';
import { Link, navigate, useAddress } from '../ui/navigation.js';
import { notify } from '../ui/notices.js';
import { Empty, Loaded, PageHeader } from '../ui/states.js';
import { NewViewButton } from '../views/new-view.js';
import { isView, useViews, ViewList } from '../views/view-list.js';
import { WhoCanSee } from './access.js';
import { Folder, FolderActions } from './folder.js';
import { Preview, sampleOf } from './preview.js';
import { t } from './texts.js';
import { Uploads } from './uploads.js';

interface Place extends AtUrl {
  readonly pod: string;
}

function Crumbs({ space, url, pod, children }: Place & { children: ReactNode }): ReactNode {
  const steps = [url];
  for (let step = url; step.length > pod.length && parentOf(step) !== step;) steps.unshift((step = parentOf(step)));
  return (
    <div className="row spread">
      <nav className="crumbs" aria-label={t.path}>
        {steps.map((step, depth) => (
          <Fragment key={step}>
            {depth > 0 && <ChevronRight />}
            <Link href={pageAt(space, step)} aria-current={step === url ? 'location' : undefined}>
              <bdi>{nameOf(step)}</bdi>
            </Link>
          </Fragment>
        ))}
      </nav>
      <div className="place-actions row">{children}</div>
    </div>
  );
}

function DeleteButton({ space, url }: AtUrl): ReactNode {
  const remove = async (): Promise<void> => {
    await call('DELETE', withQuery(`${space.api}/files`, { url }));
    navigate(pageAt(space, parentOf(url)));
    notify(t.deleted);
    refresh();
  };
  return (
    <FormButton
      label={common.delete}
      button={{ className: 'small quiet danger' }}
      title={t.confirmDeletion(nameOf(url))}
      submit={common.delete}
      isDangerous
      onSubmit={remove}
    >
      {url.endsWith('/') && <p>{t.folderMustBeEmpty}</p>}
    </FormButton>
  );
}

function Heading({ children, ...place }: Place & { children: ReactNode }): ReactNode {
  const { space, pod } = place;
  return (
    <>
      <PageHeader title={t.title} lead={t.lead}>
        {space.pods.length > 1 && (
          <select
            className="pods"
            aria-label={t.pod}
            value={pod}
            onChange={({ target }) => navigate(pageAt(space, target.value))}
          >
            {space.pods.map((each) => (
              <option key={each} value={each}>
                {nameOf(each)}
              </option>
            ))}
          </select>
        )}
        {children}
      </PageHeader>
      <Uploads />
    </>
  );
}

function FolderPage(place: Place): ReactNode {
  const views = useViews(place.space);
  return (
    <>
      <Heading {...place}>
        <FolderActions {...place} />
      </Heading>
      <Crumbs {...place}>{place.url === place.pod ? <PodActions {...place} /> : <DeleteButton {...place} />}</Crumbs>
      <Folder {...place} />
      <ViewList {...place} views={views} />
      <WhoCanSee {...place} />
    </>
  );
}

function FilePage(place: Place): ReactNode {
  const { space, url } = place;
  const views = useViews(space);
  const sample = useLoad(contentAt(space, url), sampleOf);
  const isOriginal = views.data !== undefined && !isView(views.data, url);
  const isJson = /^application\/([\w.-]+\+)?json\b/.test(sample.data?.mediaType ?? '');
  return (
    <>
      <Heading {...place}>
        {isOriginal && isJson && !space.organization && <NewViewButton {...place} />}
        <a className="button primary" href={withQuery(contentAt(space, url), { download: 'true' })} download>
          <Download />
          {t.download}
        </a>
      </Heading>
      <Crumbs {...place}>{isOriginal && <DeleteButton {...place} />}</Crumbs>
      <Loaded state={sample}>{(data) => <Preview {...place} sample={data} />}</Loaded>
      <ViewList {...place} views={views} />
      <WhoCanSee {...place} />
      {isOriginal && <Versions {...place} />}
    </>
  );
}

export function FilesPage({ space }: InSpace): ReactNode {
  const url = useAddress().searchParams.get('url') ?? space.pods[0] ?? '';
  const pod = space.pods.find((each) => url.startsWith(each));
  const Page = url.endsWith('/') ? FolderPage : FilePage;
  if (pod !== undefined) return <Page key={url} space={space} url={url} pod={pod} />;
  return (
    <>
      <PageHeader title={t.title} />
      <Empty Icon={FolderOpen} title={t.noPod} />
    </>
  );
}
