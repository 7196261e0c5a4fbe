/** One content line (RFC 6350, section 3.3). */
export interface Property {
  readonly line: number;
  /** In lower case. Apple's programs tie a label to a value with it. */
  readonly group: string | undefined;
  /** In upper case, as are the parameters' names. */
  readonly name: string;
  readonly parameters: readonly (readonly [name: string, value: string])[];
  /** With its backslash escapes. */
  readonly value: string;
}

const HEAD = /^(?:([\w-]+)\.)?([\w-]+)((?:;(?:"[^"]*"|[^";:])*)*):/;
const TRANSFER_ENCODING = /^(quoted-printable|base64|[78]bit)$/i;

export function faultAt(line: number, problem: string): SyntaxError {
  return new SyntaxError(`Line ${line} of the vCard file ${problem}`);
}

export function parameterOf({ parameters }: Pick<Property, 'parameters'>, name: string): string | undefined {
  return parameters.find(([each]) => each === name)?.[1];
}

/** One character for each byte. */
export function binaryString(bytes: Uint8Array): string {
  const chunk = 8192;
  let text = '';
  for (let start = 0; start < bytes.length; start += chunk)
    text += String.fromCharCode(...bytes.subarray(start, start + chunk));
  return text;
}

/** Lines are unfolded before they are decoded, as a fold may split a character. So far, a character is a byte. */
function bytesOf(input: string | Uint8Array): { text: string; charset?: string } {
  if (typeof input === 'string') return { ...bytesOf(new TextEncoder().encode(input)), charset: 'utf-8' };
  const [first, second, third] = input;
  if ((first === 0xff && second === 0xfe) || second === 0) return bytesOf(new TextDecoder('utf-16le').decode(input));
  if ((first === 0xfe && second === 0xff) || first === 0) return bytesOf(new TextDecoder('utf-16be').decode(input));
  const text = binaryString(input);
  return first === 0xef && second === 0xbb && third === 0xbf ? { text, charset: 'utf-8' } : { text };
}

function decode(bytes: string, charset: string, line: number): string {
  try {
    const decoder = new TextDecoder(charset, { fatal: true, ignoreBOM: true });
    // Without `stream`, Node 20 reads windows-1252 as Latin-1.
    return (
      decoder.decode(
        Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
        { stream: true },
      ) + decoder.decode()
    );
  } catch {
    throw faultAt(line, `is not ${charset} text. Save the file as UTF-8, or pass its encoding, such as windows-1252.`);
  }
}

/** Files that were joined have byte order marks inside, or no line break between them. */
function physicalLines(text: string): [line: number, text: string][] {
  // eslint-disable-next-line no-control-regex
  const lines = text.replace(/[\u0000\u001a]+$/, '').split(/\r{0,2}\n|\r/);
  return lines.flatMap((line, index) =>
    line
      .split(/(?<=^END:VCARD)(?=.*BEGIN:)/i)
      .map((part): [number, string] => [index + 1, part.replace(/^\xef\xbb\xbf/, '')]),
  );
}

function unfold(text: string): { line: number; text: string }[] {
  const lines: { line: number; text: string }[] = [];
  let [softBreak, inBase64, head] = [false, false, ''];
  for (const [line, part] of physicalLines(text)) {
    const last = lines.at(-1);
    const isBoundary =
      /^\s*(BEGIN|END):VCARD\s*$/i.test(part) && (!last || /^END:/i.test(last.text) || /^\S/.test(part));
    if (last && !isBoundary && softBreak) last.text = last.text.replace(/=[ \t]*$/, '') + part;
    else if (last && !isBoundary && /^[ \t]/.test(part)) last.text += part.slice(1);
    else if (last && inBase64 && /^[\w+/=]+$/.test(part)) last.text += part;
    else if (/[^ \t]/.test(part)) {
      lines.push({ line, text: part.replace(/^[ \t]+/, '') });
      head = HEAD.exec(part)?.[0] ?? '';
    }
    // vCard 2.1, which Android and Outlook still write, continues these two encodings in ways of their own.
    softBreak = /quoted-printable/i.test(head) && /=[ \t]*$/.test(part);
    inBase64 = /base64/i.test(head);
  }
  return lines;
}

function parametersOf(text: string): [string, string][] {
  return [...text.matchAll(/;((?:"[^"]*"|[^";])+)/g)].map(([, parameter = '']) => {
    const [, name, value] = /^([^=]*)=(.*)$/s.exec(parameter) ?? [];
    if (name !== undefined && value !== undefined) return [name.trim().toUpperCase(), value];
    return [TRANSFER_ENCODING.test(parameter) ? 'ENCODING' : 'TYPE', parameter];
  });
}

export function readProperties(input: string | Uint8Array, encoding?: string): Property[] {
  const { text: file, charset: known } = bytesOf(input);
  const fallback = known ?? encoding ?? 'utf-8';
  return unfold(file).map(({ line, text }) => {
    const [head, group, name, rawParameters = ''] = HEAD.exec(text) ?? [];
    if (head === undefined || name === undefined) throw faultAt(line, 'is not a property such as "FN:Ines Roth".');
    const parameters = parametersOf(decode(rawParameters, fallback, line));
    const declared = parameterOf({ parameters }, 'CHARSET')?.replaceAll('"', '');
    const isQuoted = /quoted-printable/i.test(parameterOf({ parameters }, 'ENCODING') ?? '');
    const bytes = text.slice(head.length);
    const unquoted = (): string =>
      bytes.replace(/=([\da-f]{2})|=$/gi, (_, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : ''));
    return {
      line,
      group: group?.toLowerCase(),
      name: name.toUpperCase(),
      parameters: parameters.filter(([each]) => each !== 'CHARSET' && !(each === 'ENCODING' && isQuoted)),
      value: isQuoted
        ? decode(unquoted(), declared ?? fallback, line).replace(/\r\n|[\r\n]/g, '\\n')
        : decode(bytes, known ?? declared ?? fallback, line),
    };
  });
}

export function unescapeText(value: string): string {
  return value
    .replace(/\\([nN\\,;:"])/g, (_, escaped: string) => (escaped.toLowerCase() === 'n' ? '\n' : escaped))
    .trim();
}

export function escapeText(text: string): string {
  return text.replace(/[\\,;]/g, '\\$&').replace(/\r\n|[\r\n]/g, '\\n');
}

/** Splits where the separator is not escaped. */
export function splitText(value: string, separator: ',' | ';'): string[] {
  const parts = [''];
  for (const [piece] of value.matchAll(/\\.|./gs)) {
    parts.push(piece === separator ? '' : `${parts.pop() ?? ''}${piece}`);
  }
  return parts.map(unescapeText);
}
