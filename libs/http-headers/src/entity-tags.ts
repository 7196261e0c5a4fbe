/** RFC 9110 §8.8.3.2: a tag marked `W/` counts only in a weak comparison. */
type Comparison = 'strong' | 'weak';

/**
 * Whether `If-Match` or `If-None-Match` has `*`, or a tag whose text between the quotes `matches` (RFC 9110 §13.1).
 * Clients drop the quotes, and put them around `*`, so they are optional. No tag of ours has a comma.
 */
export function listsTag(
  header: string | undefined,
  comparison: Comparison,
  matches: (opaque: string) => boolean,
): boolean {
  if (header === undefined) return false;
  return header.split(',').some((member) => {
    const tag = member.trim();
    const isWeak = tag.startsWith('W/');
    const start = isWeak ? 'W/'.length : 0;
    const opaque = tag.slice(tag[start] === '"' ? start + 1 : start, tag.endsWith('"') ? -1 : undefined);
    return opaque === '*' || ((!isWeak || comparison === 'weak') && !opaque.includes('"') && matches(opaque));
  });
}

/** The same for tags as `ETag` gives them, in quotes and perhaps weak. */
export function listsEtag(header: string | undefined, comparison: Comparison, etags: readonly string[]): boolean {
  const isOurs = (opaque: string): boolean =>
    etags.includes(`"${opaque}"`) || (comparison === 'weak' && etags.includes(`W/"${opaque}"`));
  return listsTag(header, comparison, isOurs);
}

export function listsWildcard(header: string | undefined): boolean {
  return listsEtag(header, 'weak', []);
}
