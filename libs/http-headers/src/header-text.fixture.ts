import fc from 'fast-check';

export const RUNS = { numRuns: 200 };

/** So long that a parser which reads its input once for each character would take hours. */
export const HUGE = 3_000_000;

export const blanks = fc.constantFrom('', ' ', '\t', '  ');

/** Text that is thick with the delimiters of headers. */
export const noise = fc.string({ unit: fc.constantFrom(...',;="\\<>/*- \taq01.é', 'W/', 'rel'), maxLength: 30 });

export const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** Parameters that no parser here reads, whose values look like ones that it does. */
export const otherParameters = fc
  .array(fc.tuple(blanks, fc.oneof(noise, fc.constantFrom(';q=0', ', <b>; rel=type', '; charset=x'))), { maxLength: 2 })
  .map((all) => all.map(([blank, value]) => `${blank};${blank}title=${quoted(value)}`).join(''));

export const listOf = (members: string[], blank: string) => members.join(`${blank},${blank}`);
