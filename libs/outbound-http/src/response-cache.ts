import { fieldNamesOf } from '@podstead/http-headers';
import CachePolicy from 'http-cache-semantics';
import { LRUCache } from 'lru-cache';
import type { HeaderValues, HopRequest, HopResponse } from './transport.js';

interface Variant {
  readonly policy: CachePolicy;
  /** The values that the request had for the headers in `Vary`. */
  readonly secondaryKey: string;
  readonly response: HopResponse;
  readonly size: number;
}

const MAX_VARIANTS = 8;
const ENTRY_OVERHEAD_BYTES = 1000;
// Profiles and keys decide who gets in, so nothing counts as fresh unless its server says so.
const POLICY_OPTIONS = { shared: true, cacheHeuristic: 0, immutableMinTimeToLive: 0 };

/** RFC 9111 §4.1. */
function secondaryKey({ headers: { vary } }: HopResponse, headers: HeaderValues): string {
  return JSON.stringify(fieldNamesOf(vary).map((name) => headers[name]));
}

/**
 * A shared cache by RFC 9111, keyed by tenant, method, URL and varied headers.
 * undici's own memory store is no use here: it never evicts a URL that has a single variant.
 */
export class ResponseCache {
  private readonly entries: LRUCache<string, Variant[]>;

  constructor(
    maxSize: number,
    private readonly maxAgeMs: number,
  ) {
    this.entries = new LRUCache({
      maxSize: Math.max(maxSize, 1),
      sizeCalculation: (variants, key) => variants.reduce((sum, { size }) => sum + size, key.length),
    });
  }

  async answer(
    tenant: string,
    request: HopRequest,
    send: (request: HopRequest) => Promise<HopResponse>,
  ): Promise<HopResponse> {
    const { method, headers } = request;
    const keyOf = (each: string): string => `${tenant} ${each} ${request.url.href}`;
    if (method === 'POST') {
      const response = await send(request);
      // §4.4
      for (const safe of ['GET', 'HEAD']) this.entries.delete(keyOf(safe));
      return response;
    }
    if (request.tls) return send(request);

    const key = keyOf(method);
    const fits = (variant: Variant): boolean => variant.secondaryKey === secondaryKey(variant.response, headers);
    const stored = this.entries.get(key)?.find(fits);
    if (stored && this.isFresh(stored, request)) return stored.response;

    const conditional = stored?.policy.revalidationHeaders({ method, headers }) as HeaderValues | undefined;
    let response = await send({ ...request, headers: conditional ?? headers });
    if (stored && response.status === 304) {
      // §4.3.4. The stored age ends with the confirmation.
      const { age: _age, ...kept } = stored.response.headers;
      const { 'content-length': _length, ...updated } = response.headers;
      response = { ...stored.response, headers: { ...kept, ...updated } };
    }
    const others = this.entries.get(key)?.filter((variant) => !fits(variant)) ?? [];
    const variants = [...variantOf(request, response), ...others].slice(0, MAX_VARIANTS);
    this.entries.delete(key);
    if (variants.length > 0) this.entries.set(key, variants);
    return response;
  }

  private isFresh({ policy }: Variant, { method, headers }: HopRequest): boolean {
    return policy.age() * 1000 < this.maxAgeMs && policy.satisfiesWithoutRevalidation({ method, headers });
  }
}

/** None if the response may not be stored, or could never be used again. */
function variantOf({ method, headers }: HopRequest, response: HopResponse): Variant[] {
  const varied = fieldNamesOf(response.headers.vary);
  const tidied = {
    // Directives are case-insensitive (§5.2), which the library overlooks.
    'cache-control': response.headers['cache-control']?.toLowerCase(),
    // It splits these two in a time that is quadratic in a run of blanks.
    vary: varied.join(),
    connection: fieldNamesOf(response.headers.connection).join(),
  };
  const described = { ...response, headers: { ...response.headers, ...tidied } };
  const policy = new CachePolicy({ method, headers }, described, POLICY_OPTIONS);
  const hasValidator = 'etag' in response.headers || 'last-modified' in response.headers;
  if (!policy.storable() || varied.includes('*') || (policy.stale() && !hasValidator)) return [];
  const size = response.body.length + JSON.stringify([headers, response.headers]).length + ENTRY_OVERHEAD_BYTES;
  return [{ policy, secondaryKey: secondaryKey(response, headers), response, size }];
}
