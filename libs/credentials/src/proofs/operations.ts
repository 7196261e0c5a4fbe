import { Ed25519Signature2020 } from '@digitalbazaar/ed25519-signature-2020';
import { Ed25519VerificationKey2020 } from '@digitalbazaar/ed25519-verification-key-2020';
import jsonld from 'jsonld';
import signatures from 'jsonld-signatures';
import { LRUCache } from 'lru-cache';
import { createPrivateKey, sign, type KeyObject } from 'node:crypto';
import type { JsonObject } from '../model/json.js';
import { ACCESS_CONTEXT_URL, CREDENTIALS_CONTEXT } from '../model/vocabulary.js';
import { BUNDLED_CONTEXTS, loadBundled, type LoadedContext } from './contexts.js';
import type { SigningKey, VerificationKey } from './keys.js';

export type Restatement = { subject: JsonObject } | { missingContext: string } | { mistake: string };

const parsedKeys = new LRUCache<string, KeyObject>({ max: 1000, memoMethod: (pem) => createPrivateKey(pem) });
const canonicalProofs = new LRUCache<string, Promise<string>>({ max: 100 });

/** The proofs that one key makes within a second differ only in their value, so they share one canonical form. */
class SigningSuite extends Ed25519Signature2020 {
  override canonizeProof(proof: object, options: { document: JsonObject }): Promise<string> {
    const key = JSON.stringify([options.document['@context'], proof]);
    const canonical = canonicalProofs.get(key) ?? super.canonizeProof(proof, options);
    canonicalProofs.set(key, canonical);
    return canonical;
  }
}

/** The work that needs a JSON-LD processor. None of it fetches anything. */
export const operations = {
  /** Gives the signed document as JSON text. */
  async sign({ document, key, at }: { document: JsonObject; key: SigningKey; at: Date }): Promise<string> {
    const suite = new SigningSuite({
      signer: { id: key.id, sign: ({ data }) => sign(null, data, parsedKeys.memo(key.privateKey)) },
      proof: { domain: 'solid' },
      date: at.toISOString(),
    });
    const purpose = new signatures.purposes.AssertionProofPurpose();
    return JSON.stringify(await signatures.sign({ ...document }, { suite, purpose, documentLoader: loadBundled }));
  },

  async isSignedBy({ document, key }: { document: JsonObject; key: VerificationKey }): Promise<boolean> {
    const suite = new Ed25519Signature2020({ key: new Ed25519VerificationKey2020(key) });
    const controller = { id: key.controller, assertionMethod: [key.id] };
    const purpose = new signatures.purposes.AssertionProofPurpose({ controller });
    return (await signatures.verify(document, { suite, purpose, documentLoader: loadBundled })).verified;
  },

  /** Says the same as `subject` in the terms of the v2 context. `contexts` holds other contexts, by URL. */
  async restate({ subject, contexts }: { subject: JsonObject; contexts: Map<string, object> }): Promise<Restatement> {
    const missing: string[] = [];
    const documentLoader = (url: string): Promise<LoadedContext> => {
      const document = contexts.get(url);
      if (document) return Promise.resolve({ documentUrl: url, document });
      if (!BUNDLED_CONTEXTS.has(url)) missing.push(url);
      return loadBundled(url);
    };
    try {
      const context = [CREDENTIALS_CONTEXT, ACCESS_CONTEXT_URL.v2];
      const { '@context': _, ...restated } = await jsonld.compact(subject, context, { documentLoader, safe: true });
      return { subject: restated };
    } catch (error) {
      if (missing[0] !== undefined) return { missingContext: missing[0] };
      const { message, details } = error as Error & { details?: { event?: { message: string; details: unknown } } };
      const { event } = details ?? {};
      return { mistake: event ? `${event.message} ${JSON.stringify(event.details)}` : message };
    }
  },
};

export type Operations = typeof operations;
