import { isContainerPath, ROOT_PATH } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { rdfTypeOf } from '@podstead/rdf';
import type { Located } from './resource.js';

export const READ_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** A view, or a place inside a view container. */
export function isInView({ lineage }: Pick<Located, 'lineage'>): boolean {
  return lineage.at(-1)?.viewId != null;
}

/** The methods that can work here, for a caller with every mode. */
export function methodsAt({ path, resource, lineage }: Pick<Located, 'path' | 'resource' | 'lineage'>): string[] {
  if (isInView({ lineage })) return READ_METHODS;
  if (!resource) return [...READ_METHODS, 'PUT', 'PATCH'];
  if (isContainerPath(path))
    return [...READ_METHODS, 'POST', 'PUT', 'PATCH', ...(path === ROOT_PATH ? [] : ['DELETE'])];
  return [...READ_METHODS, 'PUT', ...(rdfTypeOf(resource.contentType ?? '') ? ['PATCH'] : []), 'DELETE'];
}

export function notAllowed(methods: readonly string[], detail: string): Problem {
  return new Problem('method-not-allowed', detail, { headers: { allow: methods.join(', ') } });
}

export function checkNotView(located: Located): void {
  if (isInView(located)) throw notAllowed(READ_METHODS, 'A view is read-only. Change its source, or unbind it.');
}
