import type { LucideIcon } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { ApiError, refresh } from '../data/api.js';
import type { Loading, LoadingPages } from '../data/loading.js';
import { common } from '../language/common.js';

export function PageHeader({
  title,
  lead,
  children,
}: {
  title: string;
  lead?: string;
  children?: ReactNode;
}): ReactNode {
  useEffect(() => void (document.title = title), [title]);
  return (
    <div className="page-header row spread">
      <div className="stack tight">
        <h1>{title}</h1>
        {lead && <p className="muted">{lead}</p>}
      </div>
      {children && <div className="row">{children}</div>}
    </div>
  );
}

export function Empty({ Icon, title, children }: { Icon: LucideIcon; title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
    </div>
  );
}

/** The kind of failure in the reader's language, then the server's own explanation. */
export function Failure({ error, children }: { error: unknown; children?: ReactNode }): ReactNode {
  if (error === undefined) return null;
  const failures: Readonly<Record<number, string>> = common.failures;
  const { status, message } = error instanceof ApiError ? error : new ApiError(0);
  return (
    <div className="alert error row spread" role="alert">
      <p>
        <strong>{failures[status] ?? (status < 500 ? common.refused : common.broken)}</strong>{' '}
        <span lang="en">{message}</span>
      </p>
      {children}
    </div>
  );
}

export function Loaded<Data>({
  state,
  children,
}: {
  state: Loading<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  return (
    <>
      <Failure error={state.error}>
        <button className="small" onClick={refresh}>
          {common.tryAgain}
        </button>
      </Failure>
      {state.data !== undefined && children(state.data)}
      {state.data === undefined && state.error === undefined && (
        <div className="skeleton" role="status">
          <span className="visually-hidden">{common.loading}</span>
        </div>
      )}
    </>
  );
}

interface PagedProps<Item> {
  readonly state: LoadingPages<Item>;
  readonly empty: ReactNode;
  readonly children: (items: readonly Item[]) => ReactNode;
}

export function Paged<Item>({ state, empty, children }: PagedProps<Item>): ReactNode {
  return (
    <Loaded state={state}>
      {({ items, next }) => (
        <>
          {items.length === 0 ? empty : children(items)}
          {next !== undefined && (
            <p className="centered">
              <button onClick={state.more}>{common.showMore}</button>
            </p>
          )}
        </>
      )}
    </Loaded>
  );
}
