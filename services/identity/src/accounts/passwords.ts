import { WorkLane, type Turn } from '@podstead/heavy-work';
import { Problem } from '@podstead/problems';
import { isSameSecret } from '../secrets/secrets.js';
import type { CryptTasks } from './crypt.worker.js';
import type { CryptParameters } from './sha-crypt.js';

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 256;

// Argon2id, which is the library's default, with the costs that OWASP recommends.
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const CRYPT_HASH = /^\$(5(?=.*\$.{43}$)|6(?=.*\$.{86}$))\$(?:rounds=(\d+)\$)?([./\dA-Za-z]{0,16})\$([./\dA-Za-z]+)$/;
const MAX_CRYPT_ROUNDS = 1_000_000;
// What glibc uses if a hash names no rounds, and the fewest that it ever uses.
const DEFAULT_CRYPT_ROUNDS = 5000;
const MIN_CRYPT_ROUNDS = 1000;

const cryptLane = new WorkLane<CryptTasks>({
  script: new URL('./crypt.worker.js', import.meta.url),
  // The rounds and the password's length are capped.
  memory: 'fixed-cost',
  timeoutMs: 120_000,
  idleMs: 10_000,
  maxWaiting: 500,
});

export function isAcceptablePassword(password: string): boolean {
  return password.length >= MIN_PASSWORD_LENGTH && password.length <= MAX_PASSWORD_LENGTH;
}

/** Keyboards compose accents differently, so passwords are normalized first (NIST SP 800-63B §5.1.1.2). */
export async function hashPassword(password: string): Promise<string> {
  const { hash } = await import('@node-rs/argon2');
  return hash(password.normalize('NFKC'), COSTS);
}

export function hashNewPassword(password: string): Promise<string> {
  if (isAcceptablePassword(password)) return hashPassword(password);
  throw new Problem('bad-request', `A password has ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters.`);
}

export function isCryptHash(hash: string): boolean {
  return CRYPT_HASH.test(hash);
}

/** Takes a hash made by glibc's `crypt`, with whatever white space a file put around it. */
export function checkCryptHash(text: string): string {
  const [hash, , rounds = '0'] = CRYPT_HASH.exec(text.trim()) ?? [];
  if (hash === undefined) {
    throw new Problem(
      'bad-request',
      'An encrypted password has the form $6$salt$hash or $5$salt$hash, with a salt of letters, digits, dots and slashes. In a shell, put it in single quotes.',
    );
  }
  if (Number(rounds) > MAX_CRYPT_ROUNDS)
    throw new Problem('bad-request', `An encrypted password may have at most ${MAX_CRYPT_ROUNDS} rounds.`);
  return hash;
}

export async function verifyPassword(turn: Turn, password: string, hash: string): Promise<boolean> {
  if (password.length > MAX_PASSWORD_LENGTH) return false;
  const [, kind, rounds = DEFAULT_CRYPT_ROUNDS, salt = '', expected] = CRYPT_HASH.exec(hash) ?? [];
  if (expected === undefined) return (await import('@node-rs/argon2')).verify(hash, password.normalize('NFKC'));
  const parameters: CryptParameters = {
    algorithm: kind === '5' ? 'sha256' : 'sha512',
    salt,
    rounds: Math.max(Number(rounds), MIN_CRYPT_ROUNDS),
  };
  return isSameSecret(await cryptLane.run(turn, 'crypt', { password, ...parameters }), expected);
}
