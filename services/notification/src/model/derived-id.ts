import { hash } from 'node:crypto';

/** A UUID (RFC 9562, version 8) that is always the same for the same parts, and reveals none of them. */
export function derivedId(...parts: string[]): string {
  return hash('sha256', parts.join(' ')).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-a$4-$5');
}
