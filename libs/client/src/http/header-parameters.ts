// A name, and perhaps a value. Whatever begins to match also ends, so nothing is read more than twice.
const PARAMETER = /([^\s,;="]+)(?:\s*=\s*(?:"((?:[^"\\]+|\\.)*)"?|([^\s,;]*)))?/g;

/** The value of each `name=value` of that name, quoted or not (RFC 9110 §5.6.6 and §11.2). `name` is in lower case. */
export function parameterValues(text: string, name: string): string[] {
  return [...text.matchAll(PARAMETER)].flatMap(([, key = '', quoted, bare]) =>
    key.toLowerCase() === name ? (quoted?.replace(/\\(.)/g, '$1') ?? bare ?? []) : [],
  );
}
