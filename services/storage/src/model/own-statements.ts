import { Problem } from '@podstead/problems';
import { DCT, LDP, PIM, RDF_TYPE, STAT } from '@podstead/rdf';
import type { Quad } from 'n3';

const KEPT_TYPES = new Set([`${LDP}Container`, `${LDP}BasicContainer`, `${LDP}Resource`, `${PIM}Storage`]);
const MEMBER_FACTS = new Set([`${STAT}size`, `${STAT}mtime`, `${DCT}modified`]);
export const MEDIA_TYPES = 'http://www.w3.org/ns/iana/media-types/';

/** Solid Protocol, Writing Resources: containment, and the facts about members, are the server's to state. */
function isServerKept({ subject, predicate, object }: Quad, container: string): boolean {
  if (subject.value === container) return predicate.value === `${LDP}contains`;
  const isMember = subject.value.startsWith(container) && /^[^/#?]+\/?$/.test(subject.value.slice(container.length));
  const isMediaType = predicate.value === RDF_TYPE && object.value.startsWith(MEDIA_TYPES);
  return isMember && (isMediaType || MEMBER_FACTS.has(predicate.value));
}

/** What a client may say in a container. The types that the server adds by itself are not stored. */
export function ownStatements(quads: readonly Quad[], container: string): Quad[] {
  if (quads.some((quad) => isServerKept(quad, container))) {
    throw new Problem('conflict', "The server keeps a container's list of members. Create or delete the members.");
  }
  return quads.filter(
    ({ subject, predicate, object }) =>
      !(subject.value === container && predicate.value === RDF_TYPE && KEPT_TYPES.has(object.value)),
  );
}
