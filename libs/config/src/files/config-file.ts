import { errorCode, errorMessage, OperatorError } from '@podstead/problems';
import { readFileSync } from 'node:fs';
import { parseDocument, visit } from 'yaml';
import { isEnvironmentFile, parseEnvironmentFile } from './environment-file.js';

/** Decodes a file as an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeTextFile(content: Buffer): string {
  const [first, second] = content;
  let encoding = 'utf-8';
  if (second === 0 || (first === 0xff && second === 0xfe)) encoding = 'utf-16le';
  if (first === 0 || (first === 0xfe && second === 0xff)) encoding = 'utf-16be';
  return new TextDecoder(encoding, { fatal: true }).decode(content);
}

/** Reads a file that the operator named. `what` starts the sentence if that fails. */
export function readTextFile(path: string, what: string): string {
  try {
    return decodeTextFile(readFileSync(path));
  } catch (error) {
    const reasons: Record<string, string> = {
      ENOENT: 'it does not exist',
      EACCES: 'permission is denied',
      EISDIR: 'it is a directory',
      ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not Unicode text, so save it as UTF-8',
    };
    throw new OperatorError(
      `${what} ${path} cannot be read: ${reasons[errorCode(error) ?? ''] ?? errorMessage(error)}.`,
    );
  }
}

function parseYaml(content: string): unknown {
  const document = parseDocument(content.replace(/\r\n?/g, '\n'));
  if (document.errors[0]) throw document.errors[0];
  visit(document, {
    // A token such as 0012345678901234567 must not lose digits by passing through a number.
    Scalar(_key, node) {
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source;
    },
  });
  return document.toJS();
}

/** Reads JSON or YAML with settings as keys, or `NAME=value` lines. The content tells which. */
export function readConfigFile(path: string): Record<string, unknown> {
  const content = readTextFile(path, 'The configuration file');
  if (isEnvironmentFile(content)) return parseEnvironmentFile(content, path);
  let values: unknown;
  try {
    values = parseYaml(content) ?? {};
  } catch (error) {
    const [reason = ''] = errorMessage(error).split('\n');
    throw new OperatorError(`The configuration file ${path} is not valid JSON or YAML: ${reason.replace(/:$/, '')}.`);
  }
  if (typeof values !== 'object' || Array.isArray(values)) {
    throw new OperatorError(`The configuration file ${path} must map setting names to values.`);
  }
  return values as Record<string, unknown>;
}
