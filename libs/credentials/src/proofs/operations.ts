import { contexts as credentialContexts } from '@digitalbazaar/credentials-context';
import { contexts as integrityContexts } from '@digitalbazaar/data-integrity-context';
import { Ed25519Signature2020 } from '@digitalbazaar/ed25519-signature-2020';
import { Ed25519VerificationKey2020 } from '@digitalbazaar/ed25519-verification-key-2020';
import { contexts as statusContexts } from '@digitalbazaar/vc-status-list-context';
import { contexts as suiteContexts } from 'ed25519-signature-2020-context';
import jsonld from 'jsonld';
import signatures from 'jsonld-signatures';
import { LRUCache } from 'lru-cache';
import { sign } from 'node:crypto';
import { contexts as revocationContexts } from 'vc-revocation-list-context';
import type { JsonObject } from '../json.js';
import { ACCESS_CONTEXT, ACCESS_CONTEXT_URL, CREDENTIALS_CONTEXT } from '../vocabulary.js';
import type { SigningKey, VerificationKey } from './keys.js';

interface LoadedContext {
  readonly documentUrl: string;
  readonly document: object;
  readonly tag?: string;
}

export type Restatement = { subject: JsonObject } | { missingContext: string } | { mistake: string };

const BUNDLED_CONTEXTS = new Map([
  ...credentialContexts,
  ...integrityContexts,
  ...statusContexts,
  ...suiteContexts,
  ...revocationContexts,
  [ACCESS_CONTEXT_URL.v1, ACCESS_CONTEXT.v1],
  [ACCESS_CONTEXT_URL.v2, ACCESS_CONTEXT.v2],
]);

function loadBundled(url: string): Promise<LoadedContext> {
  const document = BUNDLED_CONTEXTS.get(url);
  if (!document) return Promise.reject(new Error(`The context ${url} is not known here.`));
  // The tag lets the processor keep its work on a context from one document to the next.
  return Promise.resolve({ documentUrl: url, document, tag: 'static' });
}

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
      signer: { id: key.id, sign: ({ data }) => sign(null, data, key.privateKey) },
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
