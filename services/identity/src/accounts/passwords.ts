import { Problem } from '@podstead/problems';

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_PASSWORD_LENGTH = 256;

// Argon2id, which is the library's default, with the costs that OWASP recommends.
const COSTS = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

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
