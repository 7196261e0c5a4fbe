import { Injectable } from '@nestjs/common';
import { isContainerPath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { rdfTypeOf, TURTLE, type Patch, type RdfMediaType } from '@podstead/rdf';
import type { AccessMode, Caller, Tenant } from '@podstead/service-contracts';
import { Permissions, type Actor } from '../access/permissions.js';
import type { Entry, Written } from '../commits/draft.js';
import { Outdated, untilCurrent } from '../commits/outdated.js';
import { PodWriter } from '../commits/pod-writer.js';
import { Contents } from '../content/contents.js';
import { notFound, type Address } from '../model/address.js';
import { checkWriteConditions, etagOf, type Conditions, type State } from '../model/conditions.js';
import { INLINE_BYTES, inlineContent, type Content } from '../model/content.js';
import { checkNotView } from '../model/methods.js';
import { descriptionRevision, type Located, type Resource } from '../model/resource.js';
import type { Upload } from '../model/upload.js';
import { Finder } from '../pods/finder.js';
import { Processor } from '../processing/processor.js';
import { Turns } from '../processing/turns.js';
import { descriptionOf, Intake, sizeRefusal, type SentPatch } from './intake.js';
import { OnceRead } from './once-read.js';
import { NO_CONTENT, partAt } from './renditions.js';

interface Job extends SentPatch {
  readonly actor: Actor;
  readonly address: Address;
  readonly conditions: Conditions;
}

const MAX_WAITING_PER_DOCUMENT = 2000;

/** Solid Protocol, Modifying Resources Using N3 Patches. An empty patch needs Append, so that it probes nothing. */
function modesFor(patch: Patch): AccessMode[] {
  const has = (part: 'where' | 'deletes' | 'inserts'): boolean => patch.some((operation) => operation[part].length > 0);
  if (has('deletes')) return ['read', 'write'];
  if (!has('where')) return ['append'];
  return has('inserts') ? ['read', 'append'] : ['read'];
}

function syntaxOf(address: Address, resource: Resource | undefined): RdfMediaType {
  const mediaType = partAt(address) === 'content' && resource ? rdfTypeOf(resource.contentType ?? '') : TURTLE;
  if (mediaType) return mediaType;
  throw new Problem('unsupported-media-type', 'Only an RDF document can be patched. Replace this one with PUT.');
}

function stateOf({ suffix }: Address, resource: Resource | undefined): State | undefined {
  return resource && suffix ? { revision: descriptionRevision(resource) } : resource;
}

/** Reading, checking, applying and writing are one atomic step (RFC 5789 §2). */
@Injectable()
export class Patching {
  private readonly turns = new Turns(MAX_WAITING_PER_DOCUMENT);

  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly intake: Intake,
    private readonly processor: Processor,
    private readonly writer: PodWriter,
    private readonly contents: Contents,
  ) {}

  patch(caller: Caller, address: Address, upload: Upload): Promise<Written> {
    const { tenant } = caller;
    const sent = new OnceRead<SentPatch>();
    return untilCurrent(async () => {
      const located = await this.finder.locate(tenant, address);
      const { pod, url, resource } = located;
      const decisions = await this.permissions.decideWrite(caller, located);
      const { target } = decisions;
      if (!resource || !target.modes.includes('read')) this.permissions.check(caller, located, target, ['append']);
      if (!resource) this.permissions.checkCreation(caller, located, decisions, 'append');

      const { patch, size } = await sent
        .get(() => this.intake.patch(caller, pod.id, url + (address.suffix ?? ''), upload))
        .catch((error: unknown) => {
          // Authorization comes first: one who may only read is not told what is wrong with their patch.
          if (!(error instanceof Outdated)) this.permissions.check(caller, located, target, ['append']);
          throw error;
        });
      const actor = this.permissions.check(caller, located, target, modesFor(patch));
      if (!resource && address.suffix) throw notFound();
      checkNotView(located);
      const job = { actor, address, patch, size, conditions: upload.conditions };
      if (this.isQuick(job, resource)) return this.underLock(job, located);
      return this.turns.take(`${pod.id} ${url}`, () => this.beforeLock(job, located));
    });
  }

  /** JSON-LD is never quick, since it may need a context from elsewhere. */
  private isQuick({ address, size }: Job, resource: Resource | undefined): boolean {
    const stored = (partAt(address) === 'content' ? resource?.size : resource?.descriptionSize) ?? 0;
    return stored + size <= INLINE_BYTES && syntaxOf(address, resource) !== 'application/ld+json';
  }

  /** A small document is patched within the pod's transaction, so that rival patches never have to start again. */
  private underLock(job: Job, located: Located): Promise<Written> {
    const { actor, address, conditions } = job;
    const part = partAt(address);
    return this.writer.change(actor.caller.tenant, located, { part }, async (draft) => {
      const resource = draft.get(located.path);
      if (!this.isQuick(job, resource)) throw new Outdated();
      checkWriteConditions(conditions, stateOf(address, resource));
      const text = await this.apply(job, { ...located, resource, stored: draft.read(located.path, part) });
      if (resource && changesNothing(job.patch)) return unchanged(job, located, resource);
      return draft.save(actor, located.path, await this.entryOf(job, resource, text, (bytes) => inlineContent(bytes)));
    });
  }

  /** A large one is patched with no lock held, and the result counts only if the document is still the same. */
  private async beforeLock(job: Job, authorized: Located): Promise<Written> {
    const { actor, address, conditions } = job;
    const { tenant } = actor.caller;
    const part = partAt(address);
    const located = await this.finder.locate(tenant, address, part);
    const { resource, path } = located;
    if (resource?.id !== authorized.resource?.id) throw new Outdated();
    checkWriteConditions(conditions, stateOf(address, resource));
    const text = await this.apply(job, located);
    if (resource && changesNothing(job.patch)) return unchanged(job, located, resource);
    const entry = await this.entryOf(job, resource, text, (bytes) => this.contents.stage(tenant.id, [bytes]));
    try {
      return await this.writer.change(tenant, authorized, {}, (draft) => {
        const current = draft.get(path);
        if (current?.[part] !== resource?.[part] || current?.contentType !== resource?.contentType)
          throw new Outdated();
        checkWriteConditions(conditions, stateOf(address, current));
        return draft.save(actor, path, entry);
      });
    } finally {
      await this.contents.release(tenant.id, entry.document?.content);
    }
  }

  private apply({ actor, address, patch, size }: Job, located: Located): Promise<string> {
    const { pod, path, url, resource, stored = NO_CONTENT } = located;
    const mediaType = syntaxOf(address, resource);
    const material = { caller: actor.caller, podId: pod.id, content: stored, extraBytes: size };
    const container = isContainerPath(path) ? url : undefined;
    const baseIri = url + (address.suffix ?? '');
    return this.processor.run('rewrite', material, { mediaType, to: mediaType, baseIri, patch, container });
  }

  private async entryOf(
    { actor, address }: Job,
    resource: Resource | undefined,
    text: string,
    keep: (bytes: Buffer) => Content | Promise<Content>,
  ): Promise<Entry> {
    if (partAt(address) === 'description') return { description: descriptionOf(text) };
    const contentType = syntaxOf(address, resource);
    return { document: { contentType, content: await keep(withinLimit(actor.caller.tenant, contentType, text)) } };
  }
}

function withinLimit(tenant: Tenant, contentType: string, text: string): Buffer {
  const refusal = sizeRefusal(tenant, contentType, Buffer.byteLength(text));
  if (refusal) throw refusal;
  return Buffer.from(text);
}

function changesNothing(patch: Patch): boolean {
  return patch.every(({ deletes, inserts }) => deletes.length + inserts.length === 0);
}

function unchanged({ address }: Job, { pod, path }: Located, resource: Resource): Written {
  return { pod, path, created: false, etag: etagOf((stateOf(address, resource) ?? resource).revision) };
}
