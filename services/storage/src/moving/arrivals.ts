import { Injectable } from '@nestjs/common';
import { isContainerPath, isWebId, resourceUrl, type ResourcePath, type WebId } from '@podstead/identifiers';
import { isProblem, Problem } from '@podstead/problems';
import { JSON_LD, rdfTypeOf, TURTLE } from '@podstead/rdf';
import { rulesSuffix, type Caller, type PodRef, type Tenant } from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import type { Document } from '../commits/draft.js';
import { Contents } from '../content/contents.js';
import { DESCRIPTION_SUFFIX, pathRefusal } from '../model/address.js';
import { inlineContent, type Content } from '../model/content.js';
import { declaredRdfType, declaredType } from '../model/upload.js';
import { Processor } from '../processing/processor.js';
import { movedIri, type Move } from '../processing/rebase.js';
import { descriptionOf, sizeRefusal } from '../resources/intake.js';
import type { RdfText } from './archive-format.js';
import type { ReadResource } from './read-archive.js';

export interface Destination {
  readonly caller: Caller;
  readonly tenant: Tenant;
  readonly pod: PodRef;
  readonly move: Move;
  readonly note: (path: string, note: string) => void;
}

/** A resource of an archive, as it will be stored. */
export interface Arrival {
  readonly path: ResourcePath;
  readonly id: string;
  readonly creator: WebId | null;
  readonly modifiedAt: string | undefined;
  readonly document: Document | undefined;
  readonly isRebased: boolean;
  /** Both are Turtle. */
  readonly description: string | undefined;
  readonly rules: string | undefined;
}

const isBadInput = (error: unknown): error is Problem => isProblem(error) && error.status < 500;

/** Checks, stages and rebases the resources of an archive. */
@Injectable()
export class Arrivals {
  constructor(
    private readonly contents: Contents,
    private readonly processor: Processor,
  ) {}

  /** The caller releases the content. */
  async receive(destination: Destination, resource: ReadResource): Promise<Arrival> {
    const { path, record, body } = resource;
    const refusal = pathRefusal(path);
    if (refusal) throw refusal;
    if (isContainerPath(path) === (body !== undefined)) {
      throw new Problem('bad-request', 'A document has content, and a container has none.');
    }
    // Dropping rules could open a resource to more people, so rules that cannot be read stop the import.
    const rules = record.rules && (await this.turtleOf(destination, path, record.rules, rulesSuffix(destination.pod)));
    const description = record.description && (await this.description(destination, path, record.description));
    const creator = record.creator && movedIri(record.creator, destination.move);
    const facts = { path, id: randomUUID(), creator: isWebId(creator) ? creator : null, modifiedAt: record.modifiedAt };
    const stored = body && (await this.document(destination, resource, body));
    return { ...facts, rules, description, document: stored?.document, isRebased: stored?.isRebased ?? false };
  }

  private async turtleOf(
    { caller, pod, move }: Destination,
    path: ResourcePath,
    rdf: RdfText,
    suffix: string,
  ): Promise<string | undefined> {
    const content = inlineContent(rdf.text);
    const container = suffix === DESCRIPTION_SUFFIX && isContainerPath(path) ? resourceUrl(pod.url, path) : undefined;
    const mediaType = declaredRdfType(rdf.contentType, content.size);
    const options = {
      mediaType,
      baseIri: resourceUrl(move.fromPod, path) + suffix,
      move,
      to: TURTLE,
      container,
    } as const;
    return (await this.processor.run('rebase', { caller, podId: pod.id, content }, options)).text;
  }

  private async description(destination: Destination, path: ResourcePath, rdf: RdfText): Promise<string | undefined> {
    try {
      const turtle = await this.turtleOf(destination, path, rdf, DESCRIPTION_SUFFIX);
      return descriptionOf(turtle ?? '') ? turtle : undefined;
    } catch (error) {
      if (!isBadInput(error)) throw error;
      destination.note(path, `Its description was left out. ${error.message}`);
      return undefined;
    }
  }

  private async document(
    destination: Destination,
    { path, record }: ReadResource,
    body: AsyncIterable<Buffer>,
  ): Promise<{ document: Document; isRebased: boolean }> {
    const { tenant } = destination;
    const contentType = declaredType(record.content?.contentType);
    const refusal = sizeRefusal(tenant, contentType, record.content?.size ?? 0);
    if (refusal) throw refusal;
    const content = await this.contents.stage(tenant.id, body, { dropByteOrderMark: !!rdfTypeOf(contentType) });
    let kept: Content | undefined;
    try {
      const document = await this.rebased(destination, path, { contentType, content });
      kept = document.content;
      return { document, isRebased: kept !== content };
    } finally {
      if (kept !== content) await this.contents.release(tenant.id, content);
    }
  }

  private async rebased(
    { caller, tenant, pod, move, note }: Destination,
    path: ResourcePath,
    document: Document,
  ): Promise<Document> {
    const { contentType, content } = document;
    const mediaType = rdfTypeOf(contentType);
    if (!mediaType) return document;
    try {
      const options = { mediaType, baseIri: resourceUrl(move.fromPod, path), move };
      const { text, isSigned } = await this.processor.run('rebase', { caller, podId: pod.id, content }, options);
      if (isSigned) note(path, 'It is signed, so it was copied as it is, and still names the old pod or WebID.');
      return text === undefined
        ? document
        : { contentType, content: await this.contents.stage(tenant.id, [Buffer.from(text)]) };
    } catch (error) {
      if (!isBadInput(error)) throw error;
      const plainType = mediaType === JSON_LD ? 'application/json' : 'text/plain';
      note(path, `It was copied as ${plainType}, and not rebased. ${error.message}`);
      return { contentType: plainType, content };
    }
  }
}
