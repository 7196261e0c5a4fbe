import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

export function newSecret(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** What is stored in place of a random secret. It is too long to guess, so a quick hash is enough. */
export function digestOf(secret: string): string {
  return hash('sha256', secret, 'base64url');
}

export function isSameSecret(one: string, other: string): boolean {
  return timingSafeEqual(hash('sha256', one, 'buffer'), hash('sha256', other, 'buffer'));
}
