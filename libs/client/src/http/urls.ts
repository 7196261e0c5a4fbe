export function documentOf(url: string): string {
  return url.replace(/#.*/s, '');
}

export function isContainer(url: string): boolean {
  return new URL(url).pathname.endsWith('/');
}

export function asContainer(url: string): string {
  return url.endsWith('/') ? url : `${url}/`;
}

/** The containers above a resource, nearest first, up to the root of its host. */
export function ancestorsOf(url: string): string[] {
  if (new URL(url).pathname === '/') return [];
  const parent = new URL(isContainer(url) ? '..' : '.', url).href;
  return [parent, ...ancestorsOf(parent)];
}
