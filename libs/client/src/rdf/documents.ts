import type { Quad } from '@rdfjs/types';
import { exclusively, retryOnConflict } from '../concurrency/concurrency.js';
import { mediaTypeOf } from '../http/media-type.js';
import { discard, send } from '../http/requests.js';
import type { Session } from '../http/session.js';
import { documentOf } from '../http/urls.js';
import { MISSING, unless } from '../model/result.js';
import { Graph } from './graph.js';
import { parseTurtle, writeN3Patch, writeTurtle } from './turtle.js';

export interface RdfDocument {
  readonly url: string;
  readonly etag: string | undefined;
  readonly quads: Quad[];
}

interface Changes {
  readonly deletes?: readonly Quad[];
  readonly inserts?: readonly Quad[];
}

type Conditions = Readonly<Record<string, string>>;

/** Servers limit the size of a patch. Beyond this many triples, the whole document is sent. */
export const LARGEST_PATCH = 1000;

export const IF_ABSENT: Conditions = { 'if-none-match': '*' };

export function ifMatch(etag: string | undefined): Conditions {
  return etag === undefined ? {} : { 'if-match': etag };
}

export async function readDocument(session: Session, target: string): Promise<RdfDocument> {
  const response = await send(session, 'GET', documentOf(target), { headers: { accept: 'text/turtle' } });
  const url = response.url || documentOf(target);
  const type = mediaTypeOf(response) ?? 'text/turtle';
  if (type !== 'text/turtle' && type !== 'application/n-triples') {
    await discard(response);
    throw new TypeError(`${url} is ${type}, not RDF.`);
  }
  return { url, etag: response.headers.get('etag') ?? undefined, quads: parseTurtle(await response.text(), url) };
}

export async function readGraph(session: Session, url: string): Promise<Graph> {
  return new Graph((await readDocument(session, url)).quads);
}

export async function putDocument(session: Session, url: string, quads: Quad[], conditions: Conditions): Promise<void> {
  const headers = { ...conditions, 'content-type': 'text/turtle' };
  await discard(await send(session, 'PUT', documentOf(url), { headers, body: writeTurtle(quads) }));
}

export function createDocument(session: Session, url: string, graph: Graph): Promise<void> {
  return putDocument(session, url, graph.match(), IF_ABSENT);
}

export async function patchDocument(
  session: Session,
  url: string,
  { deletes = [], inserts = [] }: Changes,
  conditions: Conditions = {},
): Promise<void> {
  if (deletes.length + inserts.length === 0) return;
  const headers = { ...conditions, 'content-type': 'text/n3' };
  await discard(await send(session, 'PATCH', documentOf(url), { headers, body: writeN3Patch(deletes, inserts) }));
}

/**
 * Lets `edit` change a document's graph, and saves the difference. It starts again if someone else wrote meanwhile.
 * A missing document is refused with its 404, unless `create` is set.
 */
export function editDocument(
  session: Session,
  url: string,
  edit: (graph: Graph, exists: boolean) => unknown,
  { create = false } = {},
): Promise<void> {
  const attempt = async (): Promise<void> => {
    const document = await unless(create ? MISSING : [], readDocument(session, url));
    const [before, after] = [new Graph(document?.quads), new Graph(document?.quads)];
    await edit(after, document !== undefined);
    if (!document) return createDocument(session, url, after);

    const [deletes, inserts] = [before.without(after), after.without(before)];
    // A weak tag never satisfies If-Match.
    const unchanged = ifMatch(document.etag?.startsWith('W/') ? undefined : document.etag);
    // A patch cannot name a blank node that is already there.
    const blank = [...deletes, ...inserts].some(({ subject, object }) =>
      [subject.termType, object.termType].includes('BlankNode'),
    );
    return blank || deletes.length + inserts.length > LARGEST_PATCH
      ? putDocument(session, url, after.match(), unchanged)
      : patchDocument(session, url, { deletes, inserts }, unchanged);
  };
  return exclusively(`edit ${documentOf(url)}`, () => retryOnConflict(attempt));
}
