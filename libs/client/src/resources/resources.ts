import type { Quad } from '@rdfjs/types';
import { discard, send } from '../http/requests.js';
import { ANONYMOUS, webIdOf, type Session } from '../http/session.js';
import { isContainer } from '../http/urls.js';
import { call, type Call } from '../model/result.js';
import { IF_ABSENT, ifMatch, patchDocument, readDocument, type RdfDocument } from '../rdf/documents.js';
import { parseTurtle, writeTurtle } from '../rdf/turtle.js';
import { deleteResource, deleteTree, listMembers, type Member } from './containers.js';
import { findPod, isPodRoot } from './pods.js';

/** Turtle text, whose relative IRIs are resolved against the document, or RDF/JS quads. */
export type Rdf = string | Iterable<Quad>;

/** A `Blob` is a file, stored under its own `type`. */
export type Content = Rdf | Blob;

export interface FileResource {
  readonly url: string;
  readonly etag: string | undefined;
  readonly blob: Blob;
}

export interface Written {
  readonly url: string;
  /** Not every server tells. */
  readonly etag: string | undefined;
}

export interface Condition {
  /** The `etag` of an earlier read. If the resource has changed since, the call fails with 412. */
  readonly ifMatch?: string | undefined;
}

/** Documents, files and containers. */
export class Resources {
  constructor(private readonly session: Session = ANONYMOUS) {}

  /** The root container of someone's pod: by default, of the session's user. */
  findPod(webId?: string): Call<string> {
    return call(() => findPod(this.session, webId ?? webIdOf(this.session)));
  }

  readRdf(url: string): Call<RdfDocument> {
    return call(() => readDocument(this.session, url));
  }

  readFile(url: string): Call<FileResource> {
    return call(async () => {
      const response = await send(this.session, 'GET', url);
      return { url: response.url || url, etag: response.headers.get('etag') ?? undefined, blob: await response.blob() };
    });
  }

  list(container: string): Call<Member[]> {
    return call(() => listMembers(this.session, container));
  }

  /** Never overwrites. A URL that ends in a slash makes a container. Missing parents are made too. */
  create(url: string, content: Content = ''): Call<Written> {
    return call(() => this.upload('PUT', url, content, IF_ABSENT));
  }

  /** Replaces a resource that exists. */
  update(url: string, content: Content, condition: Condition = {}): Call<Written> {
    return call(() => this.upload('PUT', url, content, ifMatch(condition.ifMatch ?? '*')));
  }

  /** Creates or replaces. */
  write(url: string, content: Content): Call<Written> {
    return call(() => this.upload('PUT', url, content, {}));
  }

  /** Adds a member under a name that the server picks, with `slug` as a hint. It needs only append access. */
  add(container: string, content: Content, { slug }: { readonly slug?: string } = {}): Call<Written> {
    return call(() => this.upload('POST', container, content, slug ? { slug: encodeURIComponent(slug) } : {}));
  }

  /** Deletes and inserts triples in one step. If one to delete is not there, it fails with 409. */
  patch(
    url: string,
    changes: { readonly deletes?: Rdf; readonly inserts?: Rdf },
    condition: Condition = {},
  ): Call<void> {
    return call(() => {
      const quadsOf = (rdf: Rdf = []): Quad[] => (typeof rdf === 'string' ? parseTurtle(rdf, url) : [...rdf]);
      const [deletes, inserts] = [quadsOf(changes.deletes), quadsOf(changes.inserts)];
      return patchDocument(this.session, url, { deletes, inserts }, ifMatch(condition.ifMatch));
    });
  }

  /** Deletes a document, a file or an empty container. */
  delete(url: string, condition: Condition = {}): Call<void> {
    return call(() => deleteResource(this.session, url, ifMatch(condition.ifMatch)));
  }

  /** Deletes a container and all that is in it. It stops at the first refusal, and can be run again. */
  deleteRecursively(container: string): Call<void> {
    return call(async () => {
      // The server would refuse only the last step, when the pod is already empty.
      if (isContainer(container) && (await isPodRoot(this.session, container))) {
        throw new TypeError(`${container} is the root of a pod, which cannot be deleted.`);
      }
      await deleteTree(this.session, container);
    });
  }

  private async upload(method: string, url: string, content: Content, extra: Record<string, string>): Promise<Written> {
    const isFile = content instanceof Blob;
    const headers = { ...extra, 'content-type': isFile ? content.type || 'application/octet-stream' : 'text/turtle' };
    const body = isFile || typeof content === 'string' ? content : writeTurtle(content);
    const response = await send(this.session, method, url, { headers, body });
    await discard(response);
    const location = method === 'POST' ? response.headers.get('location') : null;
    return { url: new URL(location ?? url, url).href, etag: response.headers.get('etag') ?? undefined };
  }
}
