const ONE_RANGE = /^bytes=\s*(\d*)-(\d*)\s*$/i;

/**
 * The first and last byte that `Range` asks for (RFC 9110 §14.1.2). Several ranges, or one that cannot be read, give
 * nothing. The `range-parser` package would refuse a suffix that is longer than the body.
 */
export function byteRangeOf(
  header: string | undefined,
  size: number,
): { start: number; end: number } | 'unsatisfiable' | undefined {
  if (header === undefined) return undefined;
  const [, first = '', last = ''] = ONE_RANGE.exec(header) ?? [];
  if (first + last === '') return undefined;
  if (first !== '' && last !== '' && Number(last) < Number(first)) return undefined;
  const start = first === '' ? Math.max(size - Number(last), 0) : Number(first);
  const end = first === '' || last === '' ? size - 1 : Math.min(Number(last), size - 1);
  return start <= end ? { start, end } : 'unsatisfiable';
}
