import { Injectable } from '@nestjs/common';
import { isContainerPath } from '@podstead/identifiers';
import type { Problem } from '@podstead/problems';
import { rdfTypeOf, TURTLE, type Patch, type RdfMediaType } from '@podstead/rdf';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { readBody } from '@podstead/service-runtime';
import { podIsFull, type Document } from '../commits/draft.js';
import { Contents } from '../content/contents.js';
import { inlineContent, type Content } from '../model/content.js';
import type { Located } from '../model/resource.js';
import {
  declaredPatchType,
  declaredRdfType,
  declaredType,
  MAX_AUXILIARY_BYTES,
  tooLarge,
  type Upload,
} from '../model/upload.js';
import { Processor } from '../processing/processor.js';

export interface SentRdf {
  readonly content: Content;
  readonly mediaType: RdfMediaType;
}

export interface SentPatch {
  readonly patch: Patch;
  readonly size: number;
}

export function sizeRefusal({ settings }: Tenant, contentType: string, size: number): Problem | undefined {
  if (size > settings.maxResourceSize) return tooLarge('A file', settings.maxResourceSize);
  return size > settings.maxRdfSize && rdfTypeOf(contentType)
    ? tooLarge('An RDF document', settings.maxRdfSize)
    : undefined;
}

/** Takes in and checks the bodies of writes, before any lock is held. */
@Injectable()
export class Intake {
  constructor(
    private readonly contents: Contents,
    private readonly processor: Processor,
  ) {}

  /** The caller releases the content. */
  async document(caller: Caller, { pod, url, resource }: Located, upload: Upload): Promise<Document> {
    const { tenant } = caller;
    const contentType = declaredType(upload.contentType);
    const mediaType = rdfTypeOf(contentType);
    const room = Math.max(tenant.settings.podQuota - pod.usedBytes, 0) + (resource?.size ?? 0);
    const refusalAt = (size: number): Problem | undefined =>
      sizeRefusal(tenant, contentType, size) ?? (size > room ? podIsFull(tenant) : undefined);
    const refusal = refusalAt(upload.size ?? 0);
    if (refusal) throw refusal;

    // The connection stays open after a refusal, so that it can carry the answer.
    const chunks = upload.body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
    const content = await this.contents.stage(tenant.id, chunks, { refusalAt, dropByteOrderMark: !!mediaType });
    try {
      const material = { caller, podId: pod.id, content, isNew: true };
      if (mediaType) await this.processor.run('check', material, { mediaType, baseIri: url });
      return { contentType, content };
    } catch (error) {
      await this.contents.release(tenant.id, content);
      throw error;
    }
  }

  async auxiliary({ body, contentType }: Upload): Promise<SentRdf> {
    const content = inlineContent(await readBody(body, MAX_AUXILIARY_BYTES));
    return { content, mediaType: declaredRdfType(contentType, content.size) };
  }

  /** As the Turtle that is stored, or null if it says nothing. */
  async description(
    caller: Caller,
    { pod, path, url }: Pick<Located, 'pod' | 'path' | 'url'>,
    { content, mediaType }: SentRdf,
    baseIri = url,
  ): Promise<Content | null> {
    if (content.size === 0) return null;
    const options = { mediaType, baseIri, to: TURTLE, container: isContainerPath(path) ? url : undefined } as const;
    return descriptionOf(await this.processor.run('rewrite', { caller, podId: pod.id, content, isNew: true }, options));
  }

  async patch(caller: Caller, podId: string, baseIri: string, { body, contentType }: Upload): Promise<SentPatch> {
    const mediaType = declaredPatchType(contentType);
    const bytes = await readBody(body, caller.tenant.settings.maxPatchSize);
    const content = { body: bytes, blob: null, size: bytes.length };
    const patch = await this.processor.run('parsePatch', { caller, podId, content }, { mediaType, baseIri });
    return { patch, size: bytes.length };
  }
}

export function descriptionOf(turtle: string): Content | null {
  const content = inlineContent(turtle);
  if (content.size > MAX_AUXILIARY_BYTES) throw tooLarge('A description', MAX_AUXILIARY_BYTES);
  return turtle.trim() === '' ? null : content;
}
