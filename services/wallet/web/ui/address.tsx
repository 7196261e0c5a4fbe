import { Fragment, type ReactNode } from 'react';

/** A URL or a path. On a narrow screen it breaks after a slash, rather than within a name. */
export function Address({ children }: { children: string }): ReactNode {
  return children.split(/(?<=[^:/]\/)/).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}
