import { Injectable } from '@nestjs/common';
import { canonicalResourceUrl } from '@podstead/identifiers';
import { Logger } from '@podstead/logging';
import { OutboundHttp } from '@podstead/outbound-http';
import { groupsToLoad, NO_GROUPS, ownModes, READ, scopeOf, type Groups } from '@podstead/policy';
import { errorMessage, isProblem } from '@podstead/problems';
import { parseRdf, rdfTypeOf, TURTLE, VCARD } from '@podstead/rdf';
import { StorageApi, type Caller, type PodRef, type Target } from '@podstead/service-contracts';
import { readBody } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';
import { hash } from 'node:crypto';
import { CompiledRules } from '../rules/compiled-rules.js';

const HAS_MEMBER = `${VCARD}hasMember`;
const MAX_DOCUMENT_BYTES = 2 * 1024 * 1024;
const CACHE_BYTES = 32 * 1024 * 1024;

/** One spelling for a group's IRI, or nothing if no document could describe it. */
function canonicalGroup(iri: string): { document: string; group: string } | undefined {
  const canonical = canonicalResourceUrl(iri);
  if (canonical === undefined) return undefined;
  const { search, hash: fragment } = new URL(iri);
  return { document: canonical + search, group: canonical + search + fragment };
}

/** Finds the members of WAC groups. A group whose document cannot be had has none. */
@Injectable()
export class GroupLoader {
  /** By the hash of the document's content. */
  private readonly parsed = new LRUCache<string, Groups>({ maxSize: CACHE_BYTES });

  constructor(
    private readonly storage: StorageApi,
    private readonly outbound: OutboundHttp,
    private readonly compiled: CompiledRules,
    private readonly logger: Logger,
  ) {}

  /** `pod` is the one whose rules name the groups. */
  async load(caller: Caller, pod: PodRef, iris: readonly string[]): Promise<Groups> {
    const documents = new Map<string, Promise<Groups>>();
    const entries = iris.map(async (iri): Promise<[string, ReadonlySet<string>][]> => {
      const { document, group } = canonicalGroup(iri) ?? {};
      if (document === undefined || group === undefined) return [];
      const isLocal = document.startsWith(`${caller.tenant.origins.storage}/pods/`);
      const groups =
        documents.get(document) ?? (isLocal ? this.local(caller, pod, document) : this.remote(caller, document));
      documents.set(document, groups);
      const members = (await groups).get(group);
      return members ? [[iri, members]] : [];
    });
    return new Map((await Promise.all(entries)).flat());
  }

  private async local(caller: Caller, pod: PodRef, url: string): Promise<Groups> {
    const stored = await this.storage.readUnchecked(caller, { url });
    if (!stored) return NO_GROUPS;
    try {
      if (!url.startsWith(pod.url) && !(await this.isReadableBy(caller, pod, stored.target))) return NO_GROUPS;
      return await this.parse(caller, url, stored.contentType, await readBody(stored.body, MAX_DOCUMENT_BYTES));
    } catch (error) {
      // If storage fails, no decision can be made.
      if (!isProblem(error, 'too-large')) throw error;
      return this.unusable(url, error);
    } finally {
      stored.body.destroy();
    }
  }

  /**
   * Who gets in shows who is a member, so a group in another pod counts only if this pod's owner may read it.
   * That check follows no group into a third pod, so it cannot go round in a circle.
   */
  private async isReadableBy(caller: Caller, { owner }: PodRef, document: Target): Promise<boolean> {
    const { pod, path } = document;
    const scope = scopeOf(pod, await this.compiled.layersOf(caller.tenant.id, document), path);
    const reader = { webId: owner };
    const inSamePod = groupsToLoad([scope], [reader]).filter((iri) => canonicalResourceUrl(iri)?.startsWith(pod.url));
    return (ownModes(scope, reader, await this.load(caller, pod, inSamePod)) & READ) !== 0;
  }

  private async remote(caller: Caller, url: string): Promise<Groups> {
    try {
      const response = await this.outbound.fetch(caller.tenant, url, {
        headers: { accept: 'text/turtle, application/ld+json;q=0.9' },
      });
      if (!response.ok) throw new Error(`it answered ${response.status}`);
      return await this.parse(caller, response.url, response.headers.get('content-type') ?? '', response.body);
    } catch (error) {
      return this.unusable(url, error);
    }
  }

  private async parse({ tenant }: Caller, url: string, contentType: string, body: Buffer): Promise<Groups> {
    const mediaType = rdfTypeOf(contentType) ?? TURTLE;
    const key = `${tenant.id} ${hash('sha256', body, 'base64url')} ${mediaType} ${url}`;
    const known = this.parsed.get(key);
    if (known) return known;
    const groups = new Map<string, Set<string>>();
    try {
      for (const { subject, predicate, object } of (await parseRdf(body, { mediaType, baseIri: url })).quads) {
        if (predicate.value !== HAS_MEMBER || object.termType !== 'NamedNode') continue;
        const group = canonicalGroup(subject.value)?.group;
        if (group !== undefined) groups.set(group, (groups.get(group) ?? new Set<string>()).add(object.value));
      }
    } catch (error) {
      this.unusable(url, error);
    }
    this.parsed.set(key, groups, { size: 1000 + 2 * body.length });
    return groups;
  }

  private unusable(url: string, error: unknown): Groups {
    this.logger.debug({ url, reason: errorMessage(error) }, 'A group document is unusable, so its groups are empty.');
    return NO_GROUPS;
  }
}
