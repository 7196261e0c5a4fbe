import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { gunzipSync } from 'node:zlib';
import {
  ACCESS_CONTEXT,
  ACCESS_CONTEXT_URL,
  CredentialExample,
  encodeStatusList,
  generateIssuerKey,
  isSameDocument,
  parseDraft,
  parseSubmission,
  STATUS_LIST_SIZE,
  unsignedCredential,
} from './index.js';
import { shareTermDefinitions } from './proofs/context-copies.js';
import { operations } from './proofs/operations.js';

const RUNS = { numRuns: 200 };
const RAVI = 'https://id.example/ravi';
const given = {
  mode: 'Read',
  hasStatus: 'ConsentStatusExplicitlyGiven',
  forPersonalData: 'https://x.example/a',
  isProvidedTo: RAVI,
};
const grant = (consent = {}, members = {}) => ({
  credentialSubject: { providedConsent: { ...given, ...consent } },
  ...members,
});
const request = (consent = {}) => ({
  credentialSubject: { hasConsent: { ...given, hasStatus: 'ConsentStatusRequested', ...consent } },
});
const issuance = {
  id: 'https://vc.example/vc/1',
  issuer: 'https://vc.example',
  creator: 'https://id.example/olga',
  issuedAt: 0,
  expiresAt: 1000,
  statusListUrl: 'https://vc.example/status/abcd',
  statusIndex: 7,
};

const drafts = fc.record({
  kind: fc.constantFrom('request', 'grant', 'denial'),
  recipients: fc.constant([RAVI]),
  modes: fc.shuffledSubarray(['read', 'write', 'append'], { minLength: 1 }),
  resources: fc.uniqueArray(fc.webUrl(), { minLength: 1, maxLength: 3 }),
  purposes: fc.uniqueArray(fc.webUrl({ withFragments: true }), { maxLength: 3 }),
  inherit: fc.boolean(),
  customFields: fc.dictionary(fc.webUrl(), fc.oneof(fc.string({ unit: 'binary' }), fc.integer(), fc.boolean()), {
    maxKeys: 3,
    noNullPrototype: true,
  }),
});

describe('the built-in contexts', () => {
  it('equal the copies in @inrupt/solid-client-vc', async () => {
    const copies = await import(
      new URL('../../../node_modules/@inrupt/solid-client-vc/dist/parser/contexts/index.mjs', import.meta.url).href
    );
    expect(ACCESS_CONTEXT.v1).toEqual(copies.default[ACCESS_CONTEXT_URL.v1]);
    // That release of the library has v2 as it was before templates and verified requests.
    const { hydra, template, verifiedRequest, ...earlier } = (ACCESS_CONTEXT.v2 as never)['@context'] as Record<
      string,
      unknown
    >;
    expect({ '@context': earlier }).toEqual(copies.default[ACCESS_CONTEXT_URL.v2]);
    expect([hydra, template, verifiedRequest]).not.toContain(undefined);
  });
});

describe('a submission', () => {
  it.each([
    [{ credentialSubject: {} }, 'either hasConsent or providedConsent'],
    [{ credentialSubject: { ...grant().credentialSubject, ...request().credentialSubject } }, 'either hasConsent'],
    [grant({ mode: [] }), 'at least one mode'],
    [grant({ mode: 'acl:Control' }), 'Read, Write or Append'],
    [grant({ hasStatus: null }), 'hasStatus'],
    [grant({ hasStatus: 'ConsentStatusRequested' }), 'goes with hasConsent'],
    [grant({ hasStatus: 'ConsentStatusWithdrawn' }), 'hasStatus'],
    [grant({ forPersonalData: [] }), 'forPersonalData'],
    [grant({ forPersonalData: '/relative' }), 'absolute URL'],
    [grant({ forPersonalData: 'https://x.example/a b' }), 'spaces escaped'],
    [grant({ forPersonalData: `https://x.example/${'a'.repeat(8000)}` }), '8000'],
    [grant({ forPurpose: Array.from({ length: 101 }, (_, n) => `urn:x:${n}`) }), '100'],
    [grant({ isProvidedTo: undefined }), 'isProvidedTo'],
    [grant({ isProvidedTo: 'ravi' }), 'WebID'],
    [grant({ template: 'https://{host}/' }), 'Only a request'],
    [grant({ inherit: 'no' }), 'inherit'],
    [grant({ note: 'unsigned' }), '"note" is unknown'],
    [grant({ '@id': 'https://x.example/' }), '"@id" is unknown'],
    [grant({ 'gc:forPersonalData': 'https://x.example/b' }), 'short name'],
    [grant({ 'urn:uuid:71ab2f68-a68b-4452-b968-dd23e0570227': false }), 'short name'],
    [grant({ 'https://x.example/nested': { a: 1 } }), 'one string, number or boolean'],
    [grant(Object.fromEntries(Array.from({ length: 101 }, (_, n) => [`urn:x:${n}`, n]))), 'at most 100 custom fields'],
    [grant({ request: 'urn:x:1', verifiedRequest: 'urn:x:2' }), 'different requests'],
    [grant({}, { type: 'SolidAccessRequest' }), 'does not fit'],
    [grant({}, { evidence: 'unsigned' }), 'evidence'],
    [grant({}, { expirationDate: '2031-02-30T00:00:00Z' }), 'date and time'],
    [request(), 'isConsentForDataSubject'],
    [request({ isConsentForDataSubject: RAVI, request: 'urn:x:1' }), 'Only a grant or a denial'],
  ])('is refused with its cause (%#)', (submitted, cause) => {
    expect(() => parseSubmission(submitted, 'v2')).toThrow(
      expect.objectContaining({ status: 400, message: expect.stringContaining(cause) }),
    );
  });

  it('cannot use the terms of v2 under v1', () => {
    expect(() => parseSubmission(grant({ request: 'urn:x:1' }), 'v1')).toThrow('v2 context');
  });

  it('is either read or refused, whatever its members hold', () => {
    const member = fc.constantFrom(
      ...Object.keys(given),
      'inherit',
      'template',
      'request',
      '__proto__',
      'constructor',
      'urn:x:a',
    );
    fc.assert(
      fc.property(fc.dictionary(member, fc.jsonValue(), { maxKeys: 2 }), (consent) => {
        try {
          expect(parseSubmission(grant(consent), 'v2').terms.kind).toBe('grant');
        } catch (error) {
          expect(error).toMatchObject({ status: 400 });
        }
      }),
      RUNS,
    );
  });

  it('is written with the terms that were asked for, and matches itself as an example', () => {
    fc.assert(
      fc.property(drafts, (draft) => {
        const document = unsignedCredential(parseDraft(draft as never), issuance);
        expect(parseSubmission(document, 'v2').terms).toEqual({ ...draft, templates: [] });
        expect(new CredentialExample(document).matches(document)).toBe(true);
        expect(new CredentialExample({ ...document, issuer: RAVI }).matches(document)).toBe(false);
      }),
      RUNS,
    );
  });

  it('can always be signed, and then not be changed', async () => {
    const { privateKey, publicKeyMultibase } = await generateIssuerKey();
    const id = 'https://vc.example/key/1';
    const signer = { id, privateKey };
    const key = { id, controller: issuance.issuer, publicKeyMultibase };
    await fc.assert(
      fc.asyncProperty(drafts, async (draft) => {
        const unsigned = unsignedCredential(parseDraft(draft as never), issuance);
        const document = JSON.parse(await operations.sign({ document: unsigned, key: signer, at: new Date(0) }));
        const { credentialSubject } = unsignedCredential(
          parseDraft({ ...draft, inherit: !draft.inherit } as never),
          issuance,
        );
        expect(await operations.isSignedBy({ document, key })).toBe(true);
        expect(await operations.isSignedBy({ document: { ...document, credentialSubject }, key })).toBe(false);
      }),
      { numRuns: 15 },
    );
  });

  it('gets the same signature when contexts share their term definitions', async () => {
    const key = {
      id: 'https://vc.example/key/1',
      privateKey: (await generateIssuerKey()).privateKey,
    };
    const documents = fc
      .sample(drafts, { numRuns: 15 })
      .map((draft) => unsignedCredential(parseDraft(draft as never), issuance));
    const signAll = () => Promise.all(documents.map((document) => operations.sign({ document, key, at: new Date(0) })));
    const byTheLibraryAlone = await signAll();
    shareTermDefinitions();
    expect(await signAll()).toEqual(byTheLibraryAlone);
  });
});

describe('isSameDocument', () => {
  it.each([
    [{ a: 1, b: ['x'] }, { b: 'x', a: [1] }, true],
    [{ a: 1 }, { a: '1' }, false],
    [{ a: 1 }, { a: 1, b: [] }, false],
    [{ a: 1, c: [] }, { a: 1, b: null }, false],
    [{ a: [1, 2] }, { a: 1 }, false],
    [{ a: 1 }, undefined, false],
  ])('of %j and %j is %s', (left, right, expected) => {
    expect([isSameDocument(left, right), isSameDocument(right, left)]).toEqual([expected, expected]);
  });
});

describe('a status list', () => {
  it('counts its bits from the left', () => {
    const bits = gunzipSync(Buffer.from(encodeStatusList([0, 2, 9, STATUS_LIST_SIZE - 1]), 'base64url'));
    expect([bits[0], bits[1], bits.at(-1), bits.length]).toEqual([0b1010_0000, 0b0100_0000, 1, 16_384]);
  });
});
