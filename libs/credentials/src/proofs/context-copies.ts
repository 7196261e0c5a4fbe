import util from 'jsonld/lib/util.js';

/**
 * jsonld 9.0.0 copies every term definition, with its scoped context, each time it enters or leaves a typed node, which
 * is half the work of a signature. It replaces a definition but never changes one, and the only maps that it copies
 * are maps of definitions. After this call, copies of a context in this process share theirs.
 */
export function shareTermDefinitions(): void {
  const { clone } = util;
  util.clone = (value) => (value instanceof Map ? new Map(value) : clone(value));
}
