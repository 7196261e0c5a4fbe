import { mediaTypeOf } from '@podstead/http-headers';
import { resourceUrl, type ResourcePath } from '@podstead/identifiers';
import {
  DCT,
  JSON_LD,
  jsonLdNodes,
  LDP,
  RDF_TYPE,
  serializeRdf,
  STAT,
  XSD,
  type Graph,
  type RdfMediaType,
} from '@podstead/rdf';
import { DataFactory, type NamedNode, type Quad } from 'n3';
import { MEDIA_TYPES } from '../model/own-statements.js';
import { typesOf } from '../model/resource.js';
import type { Member } from './members.js';

const iri = (value: string): NamedNode => DataFactory.namedNode(value);

const PREFIXES = { dct: DCT, ldp: LDP, stat: STAT, xsd: XSD };
const TYPE = iri(RDF_TYPE);
const CONTAINS = iri(`${LDP}contains`);
const MODIFIED = iri(`${DCT}modified`);
const MTIME = iri(`${STAT}mtime`);
const SIZE = iri(`${STAT}size`);
const INTEGER = iri(`${XSD}integer`);
const DATE_TIME = iri(`${XSD}dateTime`);

function factsAbout(subject: NamedNode, { path, contentType, size, modifiedMs }: Member): Quad[] {
  const mediaType = mediaTypeOf(contentType)?.replace(/[#%^`|]/g, encodeURIComponent);
  const types = mediaType ? [...typesOf(path), `${MEDIA_TYPES}${mediaType}#Resource`] : typesOf(path);
  // In whole seconds, to agree with `Last-Modified`.
  const seconds = Math.floor(modifiedMs / 1000);
  return [
    ...types.map((type) => DataFactory.quad(subject, TYPE, iri(type))),
    DataFactory.quad(subject, MODIFIED, DataFactory.literal(new Date(seconds * 1000).toISOString(), DATE_TIME)),
    DataFactory.quad(subject, MTIME, DataFactory.literal(String(seconds), INTEGER)),
    ...(mediaType ? [DataFactory.quad(subject, SIZE, DataFactory.literal(String(size), INTEGER))] : []),
  ];
}

export interface Listing {
  readonly podUrl: string;
  readonly path: ResourcePath;
  readonly own: Graph;
  readonly pages: AsyncIterable<Member[]>;
}

/** Solid Protocol, Resource Containment: one piece of text for each page of members. */
export async function* writeListing(
  { podUrl, path, own, pages }: Listing,
  mediaType: RdfMediaType,
): AsyncGenerator<string> {
  const container = iri(resourceUrl(podUrl, path));
  let opening: Quad[] | undefined = [
    ...own.quads,
    ...typesOf(path).map((type) => DataFactory.quad(container, TYPE, iri(type))),
  ];
  for await (const page of pages) {
    const members = page.map((member) => ({ member, subject: iri(resourceUrl(podUrl, member.path)) }));
    const quads = [
      ...(opening ?? []),
      ...members.map(({ subject }) => DataFactory.quad(container, CONTAINS, subject)),
      ...members.flatMap(({ subject, member }) => factsAbout(subject, member)),
    ];
    if (mediaType !== JSON_LD) yield serializeRdf({ quads, prefixes: PREFIXES }, mediaType);
    else if (quads.length > 0) yield (opening ? '[' : ',') + JSON.stringify(jsonLdNodes(quads)).slice(1, -1);
    opening = undefined;
  }
  if (mediaType === JSON_LD) yield ']';
}
