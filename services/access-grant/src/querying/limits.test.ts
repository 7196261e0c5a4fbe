import { describe, expect, it } from '@jest/globals';
import { Clock } from '@podstead/service-runtime';
import { aTenant } from '@podstead/testing';
import { callerOf, OLGA } from '../model/people.fixture.js';
import { CredentialLists } from './credential-lists.js';
import { CredentialReader } from './credential-reader.js';
import { Derivation } from './derivation.js';

const olga = callerOf(aTenant(), OLGA);

/** Over a store that never runs out of matches. */
function endlessSearch(document = '{}') {
  const credential = { position: '0'.repeat(17), issuedAt: 0, expiresAt: 8e15, revokedAt: null, terms: {}, document };
  const search = async (_search: unknown, { limit }: { limit: number }) => Array(limit).fill(credential);
  const store = { search, searchOutlines: search, count: async (_search: unknown, max: number) => max } as never;
  const reader = new CredentialReader(store, { note: () => undefined } as never, new Clock());
  return {
    reader,
    lists: new CredentialLists(store, reader, new Clock()),
    derivation: new Derivation(store, reader, new Clock()),
  };
}

describe('a search with no end', () => {
  it('gives pages of at most 100, stops counting, and goes on paging', async () => {
    const { items, total, pages } = await endlessSearch().reader.query(olga, { pageSize: 5000 });
    expect([items.length, total, pages.next]).toEqual([100, 10_000, expect.stringMatching(/^[\w-]+$/)]);
  });

  it('lists 50,000, and counts 1,000', async () => {
    const { items, total } = await endlessSearch().lists.credentials(olga, { limit: 60_000 });
    expect([items.length, total]).toEqual([50_000, 1000]);
  });

  it.each([
    ['candidates', { issuer: 'https://nobody.example' }, '{}'],
    ['bytes', {}, JSON.stringify({ text: 'x'.repeat(1_000_000) })],
  ])('is refused by /derive for its %s', async (_limit, example, document) => {
    const deriving = endlessSearch(document).derivation.derive(olga, example, { includeExpired: false });
    await expect(deriving).rejects.toMatchObject({ status: 422 });
  });
});
