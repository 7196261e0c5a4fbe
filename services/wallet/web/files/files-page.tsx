import { ChevronRight, Download, FolderOpen } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { call, refresh, withQuery } from '../data/api.js';
import { useLoad } from '../data/loading.js';
import { common } from '../language/common.js';
import { nameOf } from '../language/format.js';
import { Link, navigate, useAddress } from '../shell/navigation.js';
import type { InSpace } from '../shell/space.js';
import { FormButton } from '../ui/dialog.js';
import { notify } from '../ui/notices.js';
import { Empty, Loaded, PageHeader } from '../ui/states.js';
import { WhoCanSee } from './access.js';
import { Folder, FolderActions } from './folder.js';
import { Preview, sampleOf } from './preview.js';
import { t } from './texts.js';
import { Uploads } from './uploads.js';
import { contentAt, pageAt, parentOf, type AtUrl } from './urls.js';

function Crumbs({ space, url, pod }: AtUrl & { pod: string }): ReactNode {
  const steps = [url];
  for (let step = url; step.length > pod.length && parentOf(step) !== step;) steps.unshift((step = parentOf(step)));
  return (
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

function File({ space, url }: AtUrl): ReactNode {
  return (
    <Loaded state={useLoad(contentAt(space, url), sampleOf)}>
      {(sample) => <Preview space={space} url={url} sample={sample} />}
    </Loaded>
  );
}

export function FilesPage({ space }: InSpace): ReactNode {
  const url = useAddress().searchParams.get('url') ?? space.pods[0] ?? '';
  const pod = space.pods.find((each) => url.startsWith(each));
  if (pod === undefined) {
    return (
      <>
        <PageHeader title={t.title} />
        <Empty Icon={FolderOpen} title={t.noPod} />
      </>
    );
  }
  const at = { space, url };
  const isFolder = url.endsWith('/');
  return (
    <Fragment key={url}>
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
        {isFolder ? (
          <FolderActions {...at} />
        ) : (
          <a className="button primary" href={withQuery(contentAt(space, url), { download: 'true' })} download>
            <Download />
            {t.download}
          </a>
        )}
      </PageHeader>
      <Uploads />
      <div className="row spread">
        <Crumbs {...at} pod={pod} />
        <div className="row">{url !== pod && <DeleteButton {...at} />}</div>
      </div>
      {isFolder ? <Folder {...at} /> : <File {...at} />}
      <WhoCanSee {...at} />
    </Fragment>
  );
}
