import { parameterValues } from './header-parameters.js';

// A target, and its parameters. Nothing after the `>` can fail to match, so nothing is read twice.
const LINK = /<([^<>]*)>((?:[^<,"]+|"(?:[^"\\]+|\\.)*"?)*)/g;

/** The targets of an answer's links of one relation (RFC 8288). */
export function linksOf(response: Response, relation: string, base: string): string[] {
  return [...(response.headers.get('link') ?? '').matchAll(LINK)].flatMap(([, target = '', parameters = '']) => {
    const [relations = ''] = parameterValues(parameters, 'rel');
    const isAsked = relations.toLowerCase().split(/\s+/).includes(relation.toLowerCase());
    return isAsked ? [new URL(target, response.url || base).href] : [];
  });
}
