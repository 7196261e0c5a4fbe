import type { DeletedDocument, DocumentVersion } from '@podstead/service-contracts';
import { Archive, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { change, withQuery } from '../data/api.js';
import { contentAt, type AtUrl } from '../data/file-urls.js';
import { usePages } from '../data/loading.js';
import { formatMoment, formatSize } from '../language/format.js';
import { Dialog, FormButton } from '../ui/dialog.js';
import { notify } from '../ui/notices.js';
import { Empty, Paged } from '../ui/states.js';
import { ResourceLabel } from '../ui/terms.js';
import { t } from './texts.js';

function Restore({
  space,
  url,
  version,
  title,
  hint,
}: AtUrl & Record<'version' | 'title' | 'hint', string>): ReactNode {
  const restore = async (): Promise<void> => {
    await change('POST', withQuery(`${space.api}/files/restore`, { url }), { version });
    notify(t.restored);
  };
  return (
    <FormButton label={t.restore} button={{ className: 'small' }} title={title} submit={t.restore} onSubmit={restore}>
      <p>{hint}</p>
    </FormButton>
  );
}

export function Versions({ space, url }: AtUrl): ReactNode {
  const all = usePages<DocumentVersion>(withQuery(`${space.api}/files/versions`, { url }));
  const earlier = all.data && { ...all.data, items: all.data.items.filter(({ retiredAt }) => retiredAt) };
  return (
    <section className="card stack">
      <h2>{t.versions}</h2>
      <Paged state={{ ...all, data: earlier }} empty={<p className="muted">{t.noVersions}</p>}>
        {(items) => (
          <ul className="list ruled">
            {items.map(({ version, modifiedAt, size }) => (
              <li key={version} className="row spread">
                <p>
                  {formatMoment(modifiedAt)} <span className="hint">{formatSize(size)}</span>
                </p>
                <div className="row">
                  <a
                    className="button small quiet"
                    href={withQuery(contentAt(space, url), { version, download: 'true' })}
                    download
                  >
                    {t.download}
                  </a>
                  <Restore space={space} url={url} version={version} title={t.confirmVersion} hint={t.versionHint} />
                </div>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </section>
  );
}

function DeletedFiles({ space, url: pod }: AtUrl): ReactNode {
  const deleted = usePages<DeletedDocument>(withQuery(`${space.api}/files/deleted`, { url: pod }));
  return (
    <Paged state={deleted} empty={<Empty Icon={Trash2} title={t.noneDeleted} />}>
      {(items) => (
        <ul className="list ruled">
          {items.map(({ url, version, deletedAt }) => (
            <li key={version} className="entry">
              <div>
                <ResourceLabel space={space} url={url} />
                <p className="hint">{t.deletedAt(formatMoment(deletedAt))}</p>
              </div>
              <Restore space={space} url={url} version={version} title={t.confirmDeleted} hint={t.deletedHint} />
            </li>
          ))}
        </ul>
      )}
    </Paged>
  );
}

/** `url` is the pod's. */
export function PodActions({ space, url }: AtUrl): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button className="small quiet" onClick={() => setOpen(true)}>
        <Trash2 />
        {t.deleted}
      </button>
      <a className="button small quiet" href={withQuery(`${space.api}/files/export`, { url })} download>
        <Archive />
        {t.export}
      </a>
      {isOpen && (
        <Dialog title={t.deleted} onClose={() => setOpen(false)}>
          <DeletedFiles space={space} url={url} />
        </Dialog>
      )}
    </>
  );
}
