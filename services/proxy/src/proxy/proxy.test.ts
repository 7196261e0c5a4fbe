import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { backendFields } from './headers.js';
import { MemoryReplayStore } from './memory-replay-store.js';

describe('the agent header', () => {
  const forwarding = { agentHeader: 'XXX-Agent', serverName: new URL('https://app.example'), clientAddresses: '::1' };
  const asCgiSeesIt = (fields) =>
    fields.filter(([name]) => name.toUpperCase().replace(/\W/g, '_') === 'XXX_AGENT').map(([, value]) => value);

  it('holds only what the proxy put there, however the client spells its own', () => {
    const spelling = fc.constantFrom(..."-_.~+!#$%&'*^`|").chain((gap) => fc.mixedCase(fc.constant(`xxx${gap}agent`)));
    const webIds = fc.constantFrom(undefined, 'https://id.example/ada');
    const property = fc.property(fc.array(spelling, { minLength: 1 }), webIds, (names, webId) => {
      const raw = [...names.flatMap((name) => [name, 'forged']), 'Connection', names.join(', ')];
      for (const headers of [raw, raw.slice(0, -2)]) {
        expect(asCgiSeesIt(backendFields(headers, { ...forwarding, webId }))).toEqual(webId ? [webId] : []);
      }
    });
    fc.assert(property);
  });

  it('carries a WebID in ASCII', () => {
    const fields = backendFields([], { ...forwarding, webId: 'https://id.example/zoë%20z#😀' });
    expect(asCgiSeesIt(fields)).toEqual(['https://id.example/zo%C3%AB%20z#%F0%9F%98%80']);
  });
});

describe('the memory of proofs', () => {
  it('refuses new proofs while it is full, and forgets none before its time', async () => {
    let now = 0;
    const store = new MemoryReplayStore(2, () => new Date(now));
    const claim = (digest, expiresAt) => store.claim({ tenant: 'default', digest, expiresAt });
    expect([await claim('a', 60_000), await claim('b', 240_000), await claim('a', 60_000)]).toEqual([
      true,
      true,
      false,
    ]);
    now = 60_000;
    await expect(claim('c', 300_000)).rejects.toMatchObject({ status: 503 });
    now = 100_000;
    expect([await claim('c', 300_000), await claim('b', 240_000)]).toEqual([true, false]);
  });
});
