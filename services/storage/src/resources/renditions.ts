import { Injectable } from '@nestjs/common';
import { isContainerPath } from '@podstead/identifiers';
import { parseTurtle, TURTLE, type RdfMediaType } from '@podstead/rdf';
import type { Caller } from '@podstead/service-contracts';
import { LRUCache } from 'lru-cache';
import { Readable } from 'node:stream';
import { writeListing } from '../containers/listing.js';
import { Members, MEMBERS_PER_PAGE } from '../containers/members.js';
import { Contents } from '../content/contents.js';
import { DESCRIPTION_SUFFIX, notFound, type Address } from '../model/address.js';
import { etagOf, type State } from '../model/conditions.js';
import { inlineContent } from '../model/content.js';
import { chooseType, type Rendition, type StreamedBody } from '../model/rendition.js';
import { descriptionRevision, type Located, type Part, type Resource } from '../model/resource.js';
import { Processor } from '../processing/processor.js';

export interface StoredDocument extends State {
  readonly podId: string;
  /** The base of its relative IRIs. */
  readonly url: string;
  readonly contentType: string;
  readonly content: NonNullable<Located['stored']>;
}

export const NO_CONTENT = inlineContent('');

/** What must be located with an address to represent it. */
export function partAt({ path, suffix }: Address): Part {
  return suffix === DESCRIPTION_SUFFIX || isContainerPath(path) ? 'description' : 'content';
}

/** Representations of what is stored. It asks no rules. */
@Injectable()
export class Renditions {
  /** Conversions and listings. A key holds the revision, so an entry cannot go stale. */
  private readonly made = new LRUCache<string, Buffer>({
    maxSize: 32 * 1024 * 1024,
    maxEntrySize: 4 * 1024 * 1024,
    sizeCalculation: (body, key) => body.length + key.length + 200,
  });

  constructor(
    private readonly contents: Contents,
    private readonly members: Members,
    private readonly processor: Processor,
  ) {}

  ofResource(caller: Caller, located: Located, accept?: string): Rendition {
    const { pod, url, resource, stored = NO_CONTENT } = located;
    if (!resource) throw notFound();
    const { contentType, revision, modifiedAt } = resource;
    if (contentType === null) return this.ofContainer(caller, located, resource, accept);
    return this.ofDocument(caller, { podId: pod.id, url, contentType, revision, modifiedAt, content: stored }, accept);
  }

  ofDescription(caller: Caller, { pod, url, resource, stored = NO_CONTENT }: Located, accept?: string): Rendition {
    if (!resource) throw notFound();
    const document = { podId: pod.id, url: url + DESCRIPTION_SUFFIX, contentType: TURTLE, content: stored };
    return this.ofDocument(caller, { ...document, revision: descriptionRevision(resource) }, accept);
  }

  /** For the documents that the server writes itself. */
  ofTurtle(caller: Caller, url: string, turtle: string, accept?: string): Rendition {
    const content = inlineContent(turtle);
    const revision = content.hash.slice(0, 32);
    return this.ofDocument(caller, { podId: '', url, contentType: TURTLE, content, revision }, accept);
  }

  ofDocument(caller: Caller, document: StoredDocument, accept?: string): Rendition {
    const { podId, url, content, revision, modifiedAt } = document;
    const contentType = chooseType(document.contentType, accept);
    if (contentType === document.contentType) {
      const streamed = (): StreamedBody => ({
        size: content.size,
        open: (range) => this.contents.stream(caller.tenant.id, content, range),
      });
      const body = (): Promise<Buffer | StreamedBody> => Promise.resolve(content.body ?? streamed());
      return { contentType, etag: etagOf(revision), revision, modifiedAt, body };
    }
    const etag = etagOf(revision, contentType);
    const options = { mediaType: document.contentType as RdfMediaType, to: contentType as RdfMediaType, baseIri: url };
    const body = (): Promise<Buffer> =>
      this.once(`${podId} ${url} ${etag}`, () => this.processor.run('rewrite', { caller, podId, content }, options));
    return { contentType, etag, revision, modifiedAt, body };
  }

  private ofContainer(caller: Caller, located: Located, resource: Resource, accept: string | undefined): Rendition {
    const { pod, path, url, stored } = located;
    const { revision, modifiedAt, memberCount } = resource;
    const contentType = chooseType(TURTLE, accept) as RdfMediaType;
    const etag = etagOf(revision, contentType === TURTLE ? undefined : contentType);
    const write = (): Readable => {
      const own = { quads: stored?.body ? parseTurtle(stored.body, url) : [] };
      const pages = this.members.pages(caller.tenant.id, pod.id, path);
      return Readable.from(writeListing({ podUrl: pod.url, path, own, pages }, contentType), { highWaterMark: 1 });
    };
    const body = async (): Promise<Buffer | StreamedBody> =>
      memberCount < MEMBERS_PER_PAGE
        ? this.once(`${pod.id} ${url} ${etag}`, async () => (await write().toArray()).join(''))
        : { open: () => Promise.resolve(Readable.from(write(), { objectMode: false })) };
    return { contentType, etag, revision, modifiedAt, isDerived: true, body };
  }

  private async once(key: string, make: () => Promise<string>): Promise<Buffer> {
    let body = this.made.get(key);
    if (!body) this.made.set(key, (body = Buffer.from(await make())));
    return body;
  }
}
