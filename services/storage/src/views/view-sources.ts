import { Injectable } from '@nestjs/common';
import { mediaTypeOf } from '@podstead/http-headers';
import { isProblem } from '@podstead/problems';
import type { Caller, Tenant, ViewFilter } from '@podstead/service-contracts';
import { LRUCache } from 'lru-cache';
import { hash } from 'node:crypto';
import { Permissions } from '../access/permissions.js';
import type { Fault } from '../filtering/filter.js';
import { unlessAbsent, type Address } from '../model/address.js';
import type { Located } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { Processor, type Material } from '../processing/processor.js';

/** The revision follows from the body alone, so it does not betray changes to fields that were left out. */
export type ViewContent = { readonly body: Buffer; readonly revision: string } | Fault;

export const NO_CONTROL: Fault = {
  kind: 'no-control',
  detail: 'The creator of the view does not control this source.',
};

/** Reads and filters the sources of views. No view is stored, so none can be out of date. */
@Injectable()
export class ViewSources {
  private readonly made = new LRUCache<string, ViewContent>({
    maxSize: 16 * 1024 * 1024,
    sizeCalculation: (content) => 500 + ('body' in content ? content.body.length : 0),
  });

  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly processor: Processor,
  ) {}

  /** Nothing unless it is there. A view is no source for another. */
  async locate(tenant: Tenant, address: Address): Promise<Located | undefined> {
    const located = await unlessAbsent(() => this.finder.locate(tenant, address, 'content'));
    return located?.resource?.viewId === null ? located : undefined;
  }

  async isControlledBy(binder: Caller, source: Located): Promise<boolean> {
    const { modes } = await this.permissions.decide(binder, source);
    return modes.includes('control') && modes.includes('read');
  }

  materialOf(caller: Caller, { pod, resource, stored }: Located): Material | Fault {
    if (!stored || !/[/+]json$/.test(mediaTypeOf(resource?.contentType) ?? '')) {
      return { kind: 'not-json', detail: 'The source does not have a JSON media type.' };
    }
    const limit = caller.tenant.settings.maxViewSourceSize;
    if (stored.size > limit)
      return { kind: 'too-large', detail: `The source of a view may have at most ${limit} bytes.` };
    return { caller, podId: pod.id, content: stored, isHeavy: true };
  }

  async filter(caller: Caller, source: Located, { schema, query }: ViewFilter): Promise<ViewContent> {
    const material = this.materialOf(caller, source);
    if ('kind' in material) return material;
    const key = hash('sha256', JSON.stringify([source.pod.id, source.resource?.content, schema, query]));
    let content = this.made.get(key);
    if (content) return content;
    const result = await this.processor
      .run('filter', material, { filter: { schema, query } })
      .catch((error: unknown): Fault => {
        if (!isProblem(error, 'too-large')) throw error;
        return { kind: 'too-large', detail: error.message };
      });
    content =
      'json' in result
        ? { body: Buffer.from(result.json), revision: hash('sha256', result.json).slice(0, 32) }
        : result;
    this.made.set(key, content);
    return content;
  }
}
