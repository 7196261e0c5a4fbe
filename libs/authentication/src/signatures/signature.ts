import { verify, type VerifyKeyObjectInput } from 'node:crypto';

export interface VerifyingKey {
  readonly digest: string | null;
  readonly input: VerifyKeyObjectInput;
}

export interface Signature {
  readonly key: VerifyingKey;
  /** ASCII. */
  readonly signed: string;
  /** In base64url. */
  readonly value: string;
}

export type SignatureCheck = (signature: Signature) => boolean | Promise<boolean>;

export function isValid({ key, signed, value }: Signature): boolean {
  return verify(key.digest, Buffer.from(signed, 'latin1'), key.input, Buffer.from(value, 'base64url'));
}
