import { parse } from 'content-type';

// The package checks nothing of the type, and a pattern that does is all that most requests need.
const ESSENCE = /^\s*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)\s*(?:;|$)/;

/** `type/subtype` in lower case, or nothing if the text is no media type (RFC 9110 §8.3.1). */
export function mediaTypeOf(contentType: string | null | undefined): string | undefined {
  return ESSENCE.exec(contentType ?? '')?.[1]?.toLowerCase();
}

export function mediaTypeParameter(contentType: string | undefined, name: 'charset' | 'profile'): string | undefined {
  return parse(contentType ?? '').parameters[name];
}
