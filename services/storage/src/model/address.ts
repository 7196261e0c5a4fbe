import { canonicalResourceUrl, parseResourcePath, type ResourcePath } from '@podstead/identifiers';
import { isProblem, Problem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';
import { depthOf } from './resource.js';

export const DESCRIPTION_SUFFIX = '.meta';
export const STORAGE_DESCRIPTION_PATH = '/.well-known/solid';

const AUXILIARY_SUFFIX = /\.(acl|acr|meta)$/;
const RESERVED_SEGMENT = /\.(acl|acr|meta)(\/|$)/;
const MAX_PATH_LENGTH = 2000;
const MAX_DEPTH = 100;

/** What a URL under `/pods/` names. */
export interface Address {
  readonly podName: string;
  /** For an auxiliary resource, the path of the resource that it belongs to. */
  readonly path: ResourcePath;
  readonly suffix?: '.acl' | '.acr' | '.meta' | undefined;
}

export function notFound(): Problem {
  // Inrupt's clients compare this text.
  return new Problem('not-found', 'Resource not found');
}

/** Why no document or container can have this path. */
export function pathRefusal(path: ResourcePath): Problem | undefined {
  if (path.length > MAX_PATH_LENGTH || depthOf(path) > MAX_DEPTH) {
    const limits = `${MAX_PATH_LENGTH} characters and ${MAX_DEPTH} levels`;
    return new Problem('url-too-long', `A path in a pod may have at most ${limits}.`);
  }
  if (RESERVED_SEGMENT.test(path) || `${path}/`.startsWith(`${STORAGE_DESCRIPTION_PATH}/`)) {
    const names = `Names that end in .acl, .acr or .meta, and ${STORAGE_DESCRIPTION_PATH},`;
    return new Problem('bad-request', `${names} are kept for access rules and descriptions.`);
  }
  return undefined;
}

/** From a path in the pod, which may be that of an auxiliary resource. */
function splitSuffix(whole: ResourcePath): Omit<Address, 'podName'> {
  const suffix = AUXILIARY_SUFFIX.exec(whole)?.[0] as Address['suffix'];
  const path = suffix ? parseResourcePath(whole.slice(0, -suffix.length)) : whole;
  const refusal = whole === STORAGE_DESCRIPTION_PATH ? undefined : pathRefusal(path);
  if (refusal) throw refusal;
  return { path, suffix };
}

export function parseAddress(urlPath: string): Address {
  const [, podName, rest] = /^\/pods\/([^/]+)(\/.*)$/.exec(parseResourcePath(urlPath)) ?? [];
  if (podName === undefined) throw notFound();
  return { podName, ...splitSuffix(rest as ResourcePath) };
}

/** Refuses with 404 a URL that lies in none of the tenant's pods. */
export function addressOf(tenant: Tenant, url: string): Address {
  const canonical = canonicalResourceUrl(url);
  if (!canonical?.startsWith(`${tenant.origins.storage}/pods/`)) throw notFound();
  return parseAddress(canonical.slice(tenant.origins.storage.length));
}

/** Of a document or a container, and not of its rules or description. */
export function resourceAddressOf(tenant: Tenant, url: string): Address {
  const address = addressOf(tenant, url);
  const refusal = pathRefusal(`${address.path}${address.suffix ?? ''}` as ResourcePath);
  if (refusal) throw refusal;
  return address;
}

/** Nothing if no resource is, or could be, at the URL. */
export async function unlessAbsent<Result>(find: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await find();
  } catch (error) {
    if (isProblem(error) && ['not-found', 'gone', 'bad-request', 'url-too-long'].includes(error.kind)) return undefined;
    throw error;
  }
}
