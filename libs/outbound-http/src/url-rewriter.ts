import { errorMessage, OperatorError } from '@podstead/problems';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseCatalog, type CatalogEntry } from './xml-catalog.js';

type Download = (url: URL) => Promise<Buffer>;

const isLocal = (location: string): boolean => location.startsWith('file:');

/** Sends fetches elsewhere, as the operator's XML catalogs say. */
export class UrlRewriter {
  private readonly locations: readonly string[];
  private readonly catalogs = new Map<string, readonly CatalogEntry[]>();

  /** `list` holds paths or URLs, separated by spaces. Local catalogs are read now, so that a mistake shows at once. */
  constructor(list = '') {
    this.locations = (list.match(/\S+/g) ?? []).map((each) =>
      /^(file|https?):/i.test(each) && URL.canParse(each) ? new URL(each).href : pathToFileURL(each).href,
    );
    for (const location of this.locations.filter(isLocal)) this.readLocal(location);
  }

  async rewrite(url: URL, download: Download): Promise<URL> {
    const target = await this.resolve(url, this.locations, new Set(), download);
    if (target === undefined) return url;
    if (!/^https?:/.test(target))
      throw new Error('an XML catalog sends it to something that is not an http or https URL');
    return new URL(target);
  }

  /** OASIS XML Catalogs 1.1 §7.2.2. */
  private async resolve(
    url: URL,
    locations: readonly string[],
    visited: Set<string>,
    download: Download,
  ): Promise<string | undefined> {
    const [location, ...rest] = locations;
    if (location === undefined) return undefined;
    if (visited.has(location)) return this.resolve(url, rest, visited, download);
    visited.add(location);

    const entries = isLocal(location) ? this.readLocal(location) : await this.readRemote(location, download);
    const matching = (kind: CatalogEntry['kind']): CatalogEntry[] =>
      entries
        .filter((entry) => entry.kind === kind && matches(entry, url))
        .sort((one, other) => other.match.length - one.match.length);
    const [entry] = [...matching('exact'), ...matching('prefix'), ...matching('suffix')];
    if (entry) return entry.kind === 'prefix' ? entry.target + url.href.slice(entry.match.length) : entry.target;

    const targets = (kind: CatalogEntry['kind']): string[] => matching(kind).map(({ target }) => target);
    const delegates = targets('delegate');
    return this.resolve(url, delegates.length > 0 ? delegates : [...targets('next'), ...rest], visited, download);
  }

  private readLocal(location: string): readonly CatalogEntry[] {
    let entries = this.catalogs.get(location);
    if (entries) return entries;
    try {
      entries = parseCatalog(readFileSync(new URL(location)), location);
    } catch (error) {
      throw new OperatorError(`The XML catalog ${location} (XML_CATALOG_FILES) cannot be read: ${errorMessage(error)}`);
    }
    this.catalogs.set(location, entries);
    for (const { kind, target } of entries) if (kind === 'next' && isLocal(target)) this.readLocal(target);
    return entries;
  }

  private async readRemote(location: string, download: Download): Promise<readonly CatalogEntry[]> {
    let entries = this.catalogs.get(location);
    if (entries) return entries;
    try {
      entries = parseCatalog(await download(new URL(location)), location);
    } catch (cause) {
      throw new Error(`the XML catalog ${location} cannot be read: ${errorMessage(cause)}`, { cause });
    }
    // A catalog from the network has no say about which local files are read.
    entries = entries.filter(({ kind, target }) => !(isLocal(target) && (kind === 'next' || kind === 'delegate')));
    this.catalogs.set(location, entries);
    return entries;
  }
}

function matches({ kind, match, target }: CatalogEntry, { href, origin }: URL): boolean {
  if (kind === 'next') return true;
  if (kind === 'suffix') return href.endsWith(match);
  if (kind === 'exact') return href === match || (href === `${match}/` && match === origin);
  if (!href.startsWith(match)) return false;
  // What follows the prefix is the caller's, and must not get to choose the host.
  return kind === 'delegate' || URL.parse(target + href.slice(match.length))?.origin === URL.parse(target)?.origin;
}
