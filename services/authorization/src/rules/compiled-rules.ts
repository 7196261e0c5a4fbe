import { Injectable } from '@nestjs/common';
import { resourceUrl, type ResourcePath, type TenantId } from '@podstead/identifiers';
import { compileRules, type Governed, type Layer, type Rules } from '@podstead/policy';
import type { PodRef, Target } from '@podstead/service-contracts';
import { LRUCache } from 'lru-cache';
import type { RulesRow } from '../schema/tables.js';
import { RulesStore } from './rules.store.js';

const CACHE_BYTES = 64 * 1024 * 1024;

export function governed(pod: PodRef, path: ResourcePath): Governed {
  return { accessControl: pod.accessControl, url: resourceUrl(pod.url, path) };
}

// All that a compilation depends on, so an entry cannot go stale.
function cacheKey(tenant: TenantId, pod: PodRef, path: ResourcePath, hash: string): string {
  return `${tenant} ${hash} ${pod.accessControl} ${pod.url} ${path}`;
}

/** The rules along a target's lineage, as they are committed at the moment of asking. */
@Injectable()
export class CompiledRules {
  private readonly cache = new LRUCache<string, Rules>({ maxSize: CACHE_BYTES });

  constructor(private readonly store: RulesStore) {}

  async layersOf(tenant: TenantId, target: Target): Promise<Layer[]> {
    const { pod, lineage } = target;
    const hashes = await this.store.hashes({ tenant, ids: lineage.map(({ id }) => id) });
    const layers: Layer[] = [];
    for (const [index, { path, creator }] of lineage.entries()) {
      const hash = hashes[index];
      const rules = hash === undefined ? undefined : this.cache.get(cacheKey(tenant, pod, path, hash));
      // The whole lineage is read again, so that a decision never mixes rules from two moments.
      if (hash !== undefined && !rules) return (await this.load(tenant, target)).layers;
      layers.push({ path, creator, rules });
    }
    return layers;
  }

  /** The layers, with the document of each. */
  async load(tenant: TenantId, { pod, lineage }: Target): Promise<{ layers: Layer[]; rows: (RulesRow | undefined)[] }> {
    const found = await this.store.documents({ tenant, ids: lineage.map(({ id }) => id) });
    const rows = lineage.map(({ id }) => found.find((row) => row.resource_id === id));
    const layers = lineage.map(({ path, creator }, index) => {
      const row = rows[index];
      return { path, creator, rules: row && this.compile(pod, path, row) };
    });
    return { layers, rows };
  }

  compile(pod: PodRef, path: ResourcePath, { tenant, hash, turtle }: RulesRow): Rules {
    const key = cacheKey(tenant, pod, path, hash);
    let rules = this.cache.get(key);
    if (!rules) {
      rules = compileRules(governed(pod, path), turtle);
      this.cache.set(key, rules, { size: 2000 + key.length + 4 * turtle.length });
    }
    return rules;
  }
}
