import { mapInParallel } from '../concurrency/concurrency.js';
import { discard, send } from '../http/requests.js';
import type { Session } from '../http/session.js';
import { isContainer, namesResource, plainSpelling } from '../http/urls.js';
import { MISSING, unless } from '../model/result.js';
import { readDocument } from '../rdf/documents.js';
import { Graph } from '../rdf/graph.js';
import { DCT, LDP, STAT } from '../rdf/vocabulary.js';

export interface Member {
  readonly url: string;
  readonly isContainer: boolean;
  /** In bytes. */
  readonly size: number | undefined;
  readonly modified: Date | undefined;
}

export async function listMembers(session: Session, container: string): Promise<Member[]> {
  if (!isContainer(container)) throw new TypeError(`${container} is not a container: its URL does not end in a slash.`);
  const { url, quads } = await readDocument(session, container);
  const graph = new Graph(quads);
  return graph
    .subjects(LDP.contains)
    .flatMap((subject) => (namesResource(subject.value, url) ? graph.values(subject, LDP.contains) : []))
    .sort()
    .map((member) => {
      const [size, modified] = [graph.value(member, STAT.size), graph.value(member, DCT.modified)];
      return {
        url: member,
        isContainer: isContainer(member),
        size: size === undefined ? undefined : Number(size),
        modified: modified === undefined ? undefined : new Date(modified),
      };
    });
}

export async function deleteResource(session: Session, url: string, headers: HeadersInit = {}): Promise<void> {
  await discard(await send(session, 'DELETE', url, { headers }));
}

/** Deletes a container with all that is in it. */
export async function deleteTree(session: Session, container: string): Promise<void> {
  const root = new URL(container).href;
  const members = await listMembers(session, root);
  const prefix = plainSpelling(root);
  const stray = members.find(({ url }) => !plainSpelling(url).startsWith(prefix) || plainSpelling(url) === prefix);
  if (stray) throw new Error(`${root} lists ${stray.url}, which is not inside it. Nothing in it was deleted.`);

  const documents = members.filter((member) => !member.isContainer);
  await mapInParallel(documents, ({ url }) => unless(MISSING, deleteResource(session, url)));
  for (const { url } of members.filter((member) => member.isContainer)) await unless(MISSING, deleteTree(session, url));
  await deleteResource(session, root);
}
