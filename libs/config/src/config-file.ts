import { errorCode, errorMessage, OperatorError } from '@podstead/problems';
import { parse as parseEnvironmentFile } from 'dotenv';
import { readFileSync } from 'node:fs';
import { parse as parseYaml } from 'yaml';

/** Decodes a file as an editor saved it: UTF-8, or UTF-16 with a byte-order mark. */
export function decodeTextFile(content: Buffer): string {
  const mark = content.length >= 2 ? content.readUInt16BE(0) : 0;
  const encoding = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[mark] ?? 'utf-8';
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

/** Reads JSON or YAML with settings as keys, or `NAME=value` lines. The content tells which. */
export function readConfigFile(path: string): Record<string, unknown> {
  const content = readTextFile(path, 'The configuration file');
  if (/^[ \t]*(export[ \t]+)?[A-Za-z_][\w.]*[ \t]*=/m.test(content)) return parseEnvironmentFile(content);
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
