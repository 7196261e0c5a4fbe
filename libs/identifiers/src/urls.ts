import { isProblem, Problem } from '@podstead/problems';
import { parseResourcePath, type ResourcePath } from './resource-path.js';

/** An HTTP(S) URL that names an agent. WebIDs are compared as exact strings. */
export type WebId = string & { readonly brand: 'WebId' };

const MAX_WEBID_LENGTH = 2000;
// Turtle's IRIREF excludes these, so a URL without them can be written into RDF or a header as it is.
const UNSAFE_IN_IRI = /[\p{Cc}\p{Surrogate} <>"{}|^`\\]/u;

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\/[^/]/i.test(text) && !UNSAFE_IN_IRI.test(text) && URL.canParse(text);
}

export function isWebId(text: unknown): text is WebId {
  return typeof text === 'string' && text.length <= MAX_WEBID_LENGTH && isHttpUrl(text);
}

export function parseWebId(text: string): WebId {
  if (!isWebId(text)) throw new Problem('bad-request', 'A WebID is an absolute http or https URL.');
  return text;
}

/** The one spelling of a resource's URL, without query or fragment, or nothing if no resource could have it. */
export function canonicalResourceUrl(text: string): string | undefined {
  const url = URL.parse(text);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return undefined;
  try {
    return url.origin + parseResourcePath(url.pathname);
  } catch (error) {
    if (isProblem(error)) return undefined;
    throw error;
  }
}

/** `podUrl` ends in a slash. */
export function resourceUrl(podUrl: string, path: ResourcePath): string {
  return podUrl + path.slice(1);
}

/** The path that `url` has in the pod, or nothing if it lies outside. */
export function pathInPod(podUrl: string, url: string): ResourcePath | undefined {
  const canonical = canonicalResourceUrl(url);
  return canonical?.startsWith(podUrl) ? (canonical.slice(podUrl.length - 1) as ResourcePath) : undefined;
}

export function isLoopbackHost(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\]|::1)$/i.test(hostname);
}
