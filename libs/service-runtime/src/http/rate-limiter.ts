import type { TenantId } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';

interface Bucket {
  tokens: number;
  filledAt: number;
}

/** Keeps one tenant from taking the whole process. A token bucket that holds one second of requests. */
export class RateLimiter {
  private readonly buckets = new Map<TenantId, Bucket>();

  admit({ id, settings: { rateLimit } }: Tenant, now: number): void {
    if (rateLimit === undefined) return;
    const bucket = this.buckets.get(id) ?? { tokens: rateLimit, filledAt: now };
    this.buckets.set(id, bucket);
    bucket.tokens = Math.min(rateLimit, bucket.tokens + ((now - bucket.filledAt) / 1000) * rateLimit);
    bucket.filledAt = now;
    if (bucket.tokens < 1) {
      throw new Problem('too-many-requests', `This site takes ${rateLimit} requests a second. Slow down.`, {
        headers: { 'retry-after': '1' },
      });
    }
    bucket.tokens--;
  }
}
