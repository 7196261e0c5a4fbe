import { createHash } from 'node:crypto';

// Ulrich Drepper, "Unix crypt using SHA-256 and SHA-512", whose step numbers are cited here. The `unixcrypt` package
// gets a password wrong whose length is a multiple of the digest's.

export interface CryptParameters {
  readonly algorithm: 'sha256' | 'sha512';
  readonly salt: string;
  readonly rounds: number;
}

const ALPHABET = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** The last part of a `$5$` or `$6$` hash. */
export function shaCrypt(text: string, { algorithm, salt: saltText, rounds }: CryptParameters): string {
  const [password, salt] = [Buffer.from(text), Buffer.from(saltText)];
  const digest = (...parts: Buffer[]): Buffer => createHash(algorithm).update(Buffer.concat(parts)).digest();
  const times = (count: number, bytes: Buffer): Buffer => Buffer.alloc(count * bytes.length, bytes);

  // Steps 1 to 12.
  const alternate = digest(password, salt, password);
  const byLengthBits: Buffer[] = [];
  for (let bits = password.length; bits > 0; bits >>= 1) byLengthBits.push(bits & 1 ? alternate : password);
  let result = digest(password, salt, Buffer.alloc(password.length, alternate), ...byLengthBits);

  // Steps 13 to 20.
  const passwordBytes = Buffer.alloc(password.length, digest(times(password.length, password)));
  const saltBytes = Buffer.alloc(salt.length, digest(times(16 + result.readUInt8(0), salt)));

  // Step 21.
  for (let round = 0; round < rounds; round++) {
    const [first, last] = round % 2 === 0 ? [result, passwordBytes] : [passwordBytes, result];
    result = digest(first, ...(round % 3 ? [saltBytes] : []), ...(round % 7 ? [passwordBytes] : []), last);
  }
  return encode(result, algorithm === 'sha512' ? 1 : 2);
}

/** Step 22. Each group has one byte of each third of the digest, and starts `turn` thirds after the group before. */
function encode(digest: Buffer, turn: number): string {
  const third = Math.floor(digest.length / 3);
  const groups = Array.from({ length: third }, (_, group) =>
    Buffer.from([0, 1, 2].map((place) => digest.readUInt8(group + third * ((place + group * turn) % 3)))),
  );
  const rest = Buffer.from(digest.subarray(third * 3)).reverse();
  let text = '';
  for (const group of [...groups, rest]) {
    const value = group.readUIntBE(0, group.length);
    for (let shift = 0; shift < group.length * 8; shift += 6) text += ALPHABET.charAt((value >> shift) & 63);
  }
  return text;
}
