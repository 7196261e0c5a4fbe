import { describe, expect, it } from '@jest/globals';
import { aTenant } from '@podstead/testing';
import { RateLimiter } from './rate-limiter.js';

describe('the rate limit', () => {
  it('admits a second of requests at once, then as many as time allows, for each tenant apart', () => {
    const limiter = new RateLimiter();
    const [clinic, library] = ['clinic', 'library'].map((id) => aTenant(id, { overrides: { rateLimit: 2 } }));
    const admits = (tenant, now) => {
      try {
        limiter.admit(tenant, now);
        return true;
      } catch (error) {
        expect(error).toMatchObject({ status: 429, headers: { 'retry-after': '1' } });
        return false;
      }
    };
    expect([0, 0, 0, 400, 500, 500].map((now) => admits(clinic, now))).toEqual([true, true, false, false, true, false]);
    expect(admits(library, 500)).toBe(true);
    expect([9000, 9000, 9000].map((now) => admits(clinic, now))).toEqual([true, true, false]);
  });
});
