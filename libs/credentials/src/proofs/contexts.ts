import { contexts as credentialContexts } from '@digitalbazaar/credentials-context';
import { contexts as integrityContexts } from '@digitalbazaar/data-integrity-context';
import { contexts as statusContexts } from '@digitalbazaar/vc-status-list-context';
import { contexts as suiteContexts } from 'ed25519-signature-2020-context';
import { contexts as revocationContexts } from 'vc-revocation-list-context';
import { ACCESS_CONTEXT, ACCESS_CONTEXT_URL } from '../model/vocabulary.js';

export interface LoadedContext {
  readonly documentUrl: string;
  readonly document: object;
  readonly tag?: string;
}

export const BUNDLED_CONTEXTS: ReadonlyMap<string, object> = new Map([
  ...credentialContexts,
  ...integrityContexts,
  ...statusContexts,
  ...suiteContexts,
  ...revocationContexts,
  [ACCESS_CONTEXT_URL.v1, ACCESS_CONTEXT.v1],
  [ACCESS_CONTEXT_URL.v2, ACCESS_CONTEXT.v2],
]);

export function loadBundled(url: string): Promise<LoadedContext> {
  const document = BUNDLED_CONTEXTS.get(url);
  if (!document) return Promise.reject(new Error(`The context ${url} is not known here.`));
  // The tag lets the processor keep its work on a context from one document to the next.
  return Promise.resolve({ documentUrl: url, document, tag: 'static' });
}
