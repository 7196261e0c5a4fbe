/**
 * What each proxy added to an `X-Forwarded-` header, the nearest last. An empty hop keeps its place, or the client's
 * own claim to its left would pass for a proxy's word.
 */
export function hopsOf(header: string | string[] | undefined): string[] {
  if (header === undefined) return [];
  return String(header)
    .split(',')
    .map((hop) => hop.trim());
}
