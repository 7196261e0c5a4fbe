import { linksOf } from '../http/links.js';
import type { Session } from '../http/session.js';
import { ancestorsOf, asContainer } from '../http/urls.js';
import { readGraph } from '../rdf/documents.js';
import { PIM } from '../rdf/vocabulary.js';

export async function isPodRoot(session: Session, url: string): Promise<boolean> {
  return linksOf(await session.fetch(url, { method: 'HEAD' }), 'type', url).includes(PIM.Storage);
}

/** The pod that the profile names, or else the one that the profile is in. */
export async function findPod(session: Session, webId: string): Promise<string> {
  const [named] = (await readGraph(session, webId)).values(webId, PIM.storage).sort();
  if (named !== undefined) return asContainer(named);
  for (const container of ancestorsOf(webId)) if (await isPodRoot(session, container)) return container;
  throw new Error(`The profile of ${webId} names no pim:storage, and is not in a pod.`);
}
