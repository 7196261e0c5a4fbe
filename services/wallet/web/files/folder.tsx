import type { MemberInfo } from '@podstead/service-contracts';
import { FileText, Folder as FolderIcon, FolderOpen, FolderPlus, ScanEye, Upload } from 'lucide-react';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import { change, withQuery } from '../data/api.js';
import { contentAt, pageAt, type AtUrl } from '../data/file-urls.js';
import { usePages } from '../data/loading.js';
import { formatMoment, formatSize, nameOf } from '../language/format.js';
import { FormButton } from '../ui/dialog.js';
import { Input } from '../ui/forms.js';
import { Link } from '../ui/navigation.js';
import { Empty, Paged } from '../ui/states.js';
import { t } from './texts.js';
import { startUpload } from './uploads.js';

function uploadAll({ space, url }: AtUrl, files: FileList | null): void {
  for (const file of files ?? []) startUpload(file, contentAt(space, url + encodeURIComponent(file.name)));
}

export function FolderActions(folder: AtUrl): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const create = (name: string): Promise<unknown> =>
    change('PUT', contentAt(folder.space, `${folder.url}${encodeURIComponent(name)}/`));
  return (
    <>
      <FormButton
        label={
          <>
            <FolderPlus />
            {t.newFolder}
          </>
        }
        title={t.newFolder}
        submit={t.create}
        onSubmit={(entries) => create(entries.text('name'))}
      >
        <Input label={t.name} name="name" required />
      </FormButton>
      <button className="primary" onClick={() => picker.current?.click()}>
        <Upload />
        {t.upload}
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          uploadAll(folder, target.files);
          target.value = '';
        }}
      />
    </>
  );
}

function MemberRow({ space, member }: Pick<AtUrl, 'space'> & { member: MemberInfo }): ReactNode {
  const { url, isContainer, isView, size, modifiedAt } = member;
  const Icon = isContainer ? FolderIcon : isView ? ScanEye : FileText;
  return (
    <tr>
      <td>
        <Link className="resource" href={pageAt(space, url)}>
          <Icon />
          <bdi>{nameOf(url)}</bdi>
        </Link>
      </td>
      <td className="wide-only hint figure">{formatMoment(modifiedAt)}</td>
      <td className="hint figure">{isContainer ? '–' : formatSize(size)}</td>
    </tr>
  );
}

export function Folder({ space, url }: AtUrl): ReactNode {
  const members = usePages<MemberInfo>(withQuery(`${space.api}/files`, { url }));
  const [isDropping, setDropping] = useState(false);
  const onDrag = (event: DragEvent): void => {
    event.preventDefault();
    setDropping(event.type === 'dragover');
    if (event.type === 'drop') uploadAll({ space, url }, event.dataTransfer.files);
  };
  return (
    <div className={isDropping ? 'stack dropping' : 'stack'} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <Paged
        state={members}
        empty={
          <Empty Icon={FolderOpen} title={t.empty}>
            {t.emptyHint}
          </Empty>
        }
      >
        {(items) => (
          <div className="card flush">
            <table>
              <thead>
                <tr>
                  <th>{t.name}</th>
                  <th className="wide-only figure">{t.modified}</th>
                  <th className="figure">{t.size}</th>
                </tr>
              </thead>
              <tbody>
                {items
                  .toSorted((a, b) => Number(b.isContainer) - Number(a.isContainer))
                  .map((member) => (
                    <MemberRow key={member.url} space={space} member={member} />
                  ))}
              </tbody>
            </table>
          </div>
        )}
      </Paged>
    </div>
  );
}
