import { linksOf } from '../http/links.js';
import { refusal } from '../http/requests.js';
import type { Session } from '../http/session.js';
import { ancestorsOf } from '../http/urls.js';
import { MISSING, unless } from '../model/result.js';
import { readGraph } from '../rdf/documents.js';
import type { Graph } from '../rdf/graph.js';
import { ACL, PIM } from '../rdf/vocabulary.js';

export type AccessMode = 'read' | 'append' | 'write' | 'control';

/** The modes of each WebID that has a rule, of `public` (anyone) and of `authenticated` (anyone logged in). */
export type AccessList = Record<string, AccessMode[]>;

export interface AccessChange {
  readonly agent: string;
  readonly modes: readonly AccessMode[];
  /** Whether it reaches into a container. */
  readonly inherit: boolean;
}

/** A resource, and where its access rules are or would be. */
export interface Governed {
  readonly url: string;
  readonly rulesUrl: string;
  readonly isPodRoot: boolean;
}

export const MODE_IRIS = { read: ACL.Read, append: ACL.Append, write: ACL.Write, control: ACL.Control } as const;

/** Turns pairs of an agent and a mode's IRI into a list. Unknown modes are left out. */
export function accessList(pairs: readonly (readonly [agent: string, mode: string])[]): AccessList {
  const agents = [...new Set(pairs.map(([agent]) => agent))].sort();
  const modesOf = (agent: string): AccessMode[] =>
    (Object.keys(MODE_IRIS) as AccessMode[]).filter((mode) =>
      pairs.some((pair) => pair[0] === agent && pair[1] === MODE_IRIS[mode]),
    );
  return Object.fromEntries(
    agents.map((agent) => [agent, modesOf(agent)] as const).filter(([, modes]) => modes.length),
  );
}

export async function locateRules(session: Session, url: string): Promise<Governed> {
  const response = await session.fetch(url, { method: 'HEAD', cache: 'no-store' });
  const [rulesUrl] = linksOf(response, 'acl', url);
  // Control does not include read, so a refusal that has the link is enough.
  if (!response.ok && (rulesUrl === undefined || response.status !== 403)) throw await refusal(response, 'HEAD', url);
  if (rulesUrl === undefined) throw new Error(`${url} links to no access rules.`);
  return { url: response.url || url, rulesUrl, isPodRoot: linksOf(response, 'type', url).includes(PIM.Storage) };
}

/** The rules of the containers above a resource that have any, nearest first. */
export async function* inheritedRules(session: Session, resource: Governed): AsyncGenerator<[string, Graph]> {
  if (resource.isPodRoot) return;
  for (const url of ancestorsOf(resource.url)) {
    const container = await locateRules(session, url);
    const graph = await unless(MISSING, readGraph(session, container.rulesUrl));
    if (graph) yield [url, graph];
    if (container.isPodRoot) return;
  }
}
