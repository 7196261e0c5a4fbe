/** The names that `Connection` or `Vary` lists, in lower case (RFC 9110 §7.6.1 and §12.5.5). */
export function fieldNamesOf(header: string | undefined): string[] {
  return header?.toLowerCase().match(/[^\s,]+/g) ?? [];
}
