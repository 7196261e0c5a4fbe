import { Problem } from '@podstead/problems';

/**
 * A resource's place in its pod, in canonical form: `/` is the root, and a container's path ends in `/`.
 * It is ASCII, and safe inside an IRI reference or a `Link` header.
 */
export type ResourcePath = string & { readonly brand: 'ResourcePath' };

export const ROOT_PATH = '/' as ResourcePath;

const PLAIN_SEGMENT = /^[\w.~-]*$/;
/** Most paths: nothing to escape, and no segment that is empty or starts with a dot. */
const PLAIN_PATH = /^(?!.*\/[/.])\/[\w.~/-]*$/;
const ESCAPE_OR_SPECIAL = /%[0-9a-fA-F]{2}|[^\w.~-]/gu;
const LONE_SURROGATE = /\p{Surrogate}/u;
// Our choice: a name is the same whether or not these are escaped, and is written without the escape, as browsers send
// it. The comma stays escaped, since naive parsers split a `Link` header on it.
const WRITTEN_PLAINLY = /^[\w.~!$&'()*+;=:@-]$/;

function canonicalToken(token: string): string {
  const isEscape = token.length === 3 && token.startsWith('%');
  const character = isEscape ? String.fromCharCode(Number.parseInt(token.slice(1), 16)) : token;
  if (WRITTEN_PLAINLY.test(character)) return character;
  return isEscape ? token.toUpperCase() : encodeURIComponent(character);
}

/** One spelling for all equivalent spellings of a path segment (RFC 3986 §6.2.2). Nothing is decoded twice. */
function canonicalSegment(segment: string): string {
  if (PLAIN_SEGMENT.test(segment)) return segment;
  if (/%(?![0-9a-f]{2})/i.test(segment) || LONE_SURROGATE.test(segment)) {
    throw new Problem('bad-request', 'The URL has a malformed escape. Write a percent sign as %25.');
  }
  return segment.replace(ESCAPE_OR_SPECIAL, canonicalToken);
}

/** Parses a URL path that starts with `/` and has no query or fragment. */
export function parseResourcePath(text: string): ResourcePath {
  if (PLAIN_PATH.test(text)) return text as ResourcePath;
  if (!text.startsWith('/')) throw new Problem('bad-request', 'A resource path starts with a slash.');
  if (text.includes('//')) throw new Problem('bad-request', 'The URL has an empty segment. Remove the doubled slash.');
  const segments = text.split('/').map(canonicalSegment);
  if (segments.some((segment) => segment === '.' || segment === '..')) {
    throw new Problem('bad-request', 'The URL has a "." or ".." segment.');
  }
  return segments.join('/') as ResourcePath;
}

export function isContainerPath(path: string): boolean {
  return path.endsWith('/');
}

export function parentPath(path: ResourcePath): ResourcePath | undefined {
  return path === ROOT_PATH ? undefined : (path.slice(0, path.lastIndexOf('/', path.length - 2) + 1) as ResourcePath);
}

/** The containers above a path, root first. */
export function ancestorPaths(path: ResourcePath): ResourcePath[] {
  const ancestors: ResourcePath[] = [];
  for (let slash = 0; slash !== -1 && slash < path.length - 1; slash = path.indexOf('/', slash + 1)) {
    ancestors.push(path.slice(0, slash + 1) as ResourcePath);
  }
  return ancestors;
}

/** The path of the member that people know as `name`. The name may hold any character, a slash too. */
export function memberPath(
  container: ResourcePath,
  name: string,
  kind: 'document' | 'container' = 'document',
): ResourcePath {
  if (name === '' || LONE_SURROGATE.test(name))
    throw new Problem('bad-request', 'A resource needs a well-formed name.');
  return parseResourcePath(`${container}${encodeURIComponent(name)}${kind === 'container' ? '/' : ''}`);
}

/** The last segment of a path or URL as people read it. A name that is not UTF-8 stays escaped. */
export function displayName(pathOrUrl: string): string {
  const segment = /([^/]*)\/?$/.exec(pathOrUrl)?.[1] ?? '';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
