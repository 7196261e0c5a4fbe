import type { ReactNode } from 'react';
import { ApiError, failureOf, refresh } from '../data/api.js';
import { Store, useStore } from '../data/store.js';
import { common } from '../language/common.js';
import { notify } from '../ui/notices.js';
import { Failure } from '../ui/states.js';
import { t } from './texts.js';

interface Upload {
  readonly file: File;
  readonly target: string;
  readonly transfer: XMLHttpRequest;
  sent: number;
  error?: ApiError;
}

/** Browsers know no type for these, or one that depends on what else is installed. */
const TYPES: Readonly<Record<string, string>> = {
  ttl: 'text/turtle',
  jsonld: 'application/ld+json',
  json: 'application/json',
  csv: 'text/csv',
  md: 'text/markdown',
};
const ALREADY_EXISTS = 412;

// Kept outside the page, so that uploads go on while the person looks at another.
const uploads = new Store<readonly Upload[]>([]);
addEventListener('beforeunload', (event) => uploads.value.some(({ error }) => !error) && event.preventDefault());

function dismiss(upload: Upload): void {
  upload.transfer.abort();
  uploads.set(uploads.value.filter((each) => each !== upload));
}

/** `fetch` cannot report an upload's progress. */
export function startUpload(file: File, target: string, mayReplace = false): void {
  const transfer = new XMLHttpRequest();
  const upload: Upload = { file, target, transfer, sent: 0 };
  const update = (change: Partial<Upload>): void => {
    Object.assign(upload, change);
    uploads.set([...uploads.value]);
  };
  transfer.upload.onprogress = ({ loaded }) => update({ sent: loaded });
  transfer.onerror = () => update({ error: new ApiError(0) });
  transfer.onload = () => {
    if (transfer.status !== 200) return update({ error: failureOf(transfer.status, transfer.responseText) });
    dismiss(upload);
    notify(t.uploaded(file.name));
    refresh();
  };
  const extension = /\.(\w+)$/.exec(file.name)?.[1]?.toLowerCase() ?? '';
  transfer.open('PUT', target);
  transfer.setRequestHeader('content-type', TYPES[extension] ?? (file.type || 'application/octet-stream'));
  if (!mayReplace) transfer.setRequestHeader('if-none-match', '*');
  transfer.send(file);
  uploads.set([...uploads.value, upload]);
}

function UploadRow({ upload }: { upload: Upload }): ReactNode {
  const { file, target, sent, error } = upload;
  const replace = (): void => {
    dismiss(upload);
    startUpload(file, target, true);
  };
  return (
    <li className="stack tight">
      <div className="entry">
        <div>{file.name}</div>
        {!error && <progress aria-label={file.name} max={file.size || 1} value={sent} />}
        <button className="small quiet" onClick={() => dismiss(upload)}>
          {common.cancel}
        </button>
      </div>
      {error?.status === ALREADY_EXISTS ? (
        <p className="alert warning row spread" role="alert">
          {t.exists}
          <button className="small" onClick={replace}>
            {t.replace}
          </button>
        </p>
      ) : (
        <Failure error={error} />
      )}
    </li>
  );
}

export function Uploads(): ReactNode {
  const current = useStore(uploads);
  if (current.length === 0) return null;
  return (
    <ul className="card list">
      {current.map((upload, index) => (
        <UploadRow key={index} upload={upload} />
      ))}
    </ul>
  );
}
