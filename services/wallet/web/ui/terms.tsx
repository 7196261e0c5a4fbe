import { FileText, Folder } from 'lucide-react';
import type { ReactNode } from 'react';
import type { InSpace, Space } from '../data/space.js';
import { common } from '../language/common.js';
import { purposeLabel, readable } from '../language/format.js';
import { Address } from './address.js';

export type Mode = keyof typeof common.modes;

/** Its path in the pod, or else its whole URL. */
export function placeOf({ pods }: Space, url: string): string {
  const [pod] = pods;
  if (url === pod) return common.wholePod;
  return readable(pod !== undefined && url.startsWith(pod) ? url.slice(pod.length) : url);
}

export function ResourceLabel({ space, url, inherit }: InSpace & { url: string; inherit?: boolean }): ReactNode {
  // Dot segments are resolved first, so that what is shown is what would be opened.
  const href = URL.canParse(url) ? new URL(url).href.replace(/[?#].*/, '') : url;
  const isFolder = href.endsWith('/');
  return (
    <span className="resource">
      {isFolder ? <Folder /> : <FileText />}
      <span>
        <bdi>
          <Address>{placeOf(space, href)}</Address>
        </bdi>{' '}
        {isFolder && inherit && <span className="muted">{common.withContents}</span>}{' '}
        {!space.pods.some((pod) => href.startsWith(pod)) && <span className="badge warning">{common.outsidePod}</span>}
      </span>
    </span>
  );
}

export function ModeBadges({ modes }: { modes: readonly Mode[] }): ReactNode {
  return (
    <span className="badges">
      {modes.map((mode) => (
        <span key={mode} className={mode === 'read' ? 'badge success' : 'badge warning'}>
          {common.modes[mode]}
        </span>
      ))}
    </span>
  );
}

export function Purposes({ purposes }: { purposes: readonly string[] }): ReactNode {
  return purposes.map((purpose) => (
    <p key={purpose}>
      <bdi>{purposeLabel(purpose)}</bdi> <span className="identifier">{purpose}</span>
    </p>
  ));
}

/** A row of a `<dl class="facts">`. */
export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
