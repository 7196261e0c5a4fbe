import { SaxesParser } from 'saxes';

export interface CatalogEntry {
  readonly kind: 'exact' | 'prefix' | 'suffix' | 'delegate' | 'next';
  readonly match: string;
  /** An absolute URL of any scheme. */
  readonly target: string;
}

const NAMESPACE = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

/** OASIS XML Catalogs 1.1 §6.5, by element: its kind, and the attributes that hold its match and its target. */
const ELEMENTS = new Map<string, readonly [CatalogEntry['kind'], string | undefined, string]>([
  ['uri', ['exact', 'name', 'uri']],
  ['system', ['exact', 'systemId', 'uri']],
  ['rewriteURI', ['prefix', 'uriStartString', 'rewritePrefix']],
  ['rewriteSystem', ['prefix', 'systemIdStartString', 'rewritePrefix']],
  ['uriSuffix', ['suffix', 'uriSuffix', 'uri']],
  ['systemSuffix', ['suffix', 'systemIdSuffix', 'uri']],
  ['delegateURI', ['delegate', 'uriStartString', 'catalog']],
  ['delegateSystem', ['delegate', 'systemIdStartString', 'catalog']],
  ['nextCatalog', ['next', undefined, 'catalog']],
]);

/** XML 1.0, appendix F: a byte-order mark decides, then the declaration. */
function decode(bytes: Buffer): string {
  const start = bytes.subarray(0, 200).toString('latin1');
  let encoding = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.-]+)/i.exec(start)?.[1] ?? 'utf-8';
  if (/^(\xff\xfe|<\0)/.test(start)) encoding = 'utf-16le';
  if (/^(\xfe\xff|\0<)/.test(start)) encoding = 'utf-16be';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes).trimStart();
}

/** Spelled as the URLs that it is compared with. A bare origin gains no slash, since it may be a prefix. */
function normalized(reference: string, base?: string): string {
  const url = URL.parse(reference, base);
  if (!url) return reference;
  return url.href === `${url.origin}/` && /\/\/[^/]+$/.test(reference) ? url.origin : url.href;
}

/** No DTD or external entity is ever read. */
export function parseCatalog(bytes: Buffer, location: string): CatalogEntry[] {
  const parser = new SaxesParser({ xmlns: true });
  const entries: CatalogEntry[] = [];
  const bases: string[] = [];
  parser.on('closetag', () => bases.pop());
  parser.on('opentag', ({ uri, local, attributes }) => {
    const isOurs = uri === NAMESPACE || uri === '';
    if (bases.length === 0 && !(isOurs && local === 'catalog')) parser.fail('the root element must be <catalog>');
    const base = new URL(attributes['xml:base']?.value ?? '', bases.at(-1) ?? location).href;
    bases.push(base);

    const element = isOurs ? ELEMENTS.get(local) : undefined;
    if (!element) return;
    const required = (name: string): string => {
      const value = attributes[name]?.value.trim() ?? '';
      if (value === '') parser.fail(`<${local}> needs the attribute ${name}`);
      return value;
    };
    const [kind, matchName, targetName] = element;
    const match = matchName === undefined ? '' : normalized(required(matchName));
    entries.push({ kind, match, target: normalized(required(targetName), base) });
  });
  parser.write(decode(bytes)).close();
  return entries;
}
