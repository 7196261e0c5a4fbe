export function documentOf(url: string): string {
  return url.replace(/#.*/s, '');
}

export function isContainer(url: string): boolean {
  return new URL(url).pathname.endsWith('/');
}

export function asContainer(url: string): string {
  return url.endsWith('/') ? url : `${url}/`;
}

/** For comparing URLs, since servers differ in which characters they escape. It leaves out a query and a fragment. */
export function plainSpelling(url: string): string {
  const { origin, pathname } = new URL(url);
  const unescape = (escape: string, hex: string): string =>
    /2f|25/i.test(hex) ? escape.toUpperCase() : String.fromCharCode(parseInt(hex, 16));
  return origin + pathname.replace(/%([\da-f]{2})/gi, unescape);
}

/** Whether an IRI in a server's RDF stands for the resource at `url`. */
export function namesResource(iri: string, url: string): boolean {
  return URL.canParse(iri) && !/[?#]/.test(iri) && plainSpelling(iri) === plainSpelling(url);
}

/** The containers above a resource, nearest first, up to the root of its host. */
export function ancestorsOf(url: string): string[] {
  if (new URL(url).pathname === '/') return [];
  const parent = new URL(isContainer(url) ? '..' : '.', url).href;
  return [parent, ...ancestorsOf(parent)];
}
