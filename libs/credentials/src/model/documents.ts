import { gzipSync } from 'node:zlib';
import type { JsonObject } from './json.js';
import type { Submission } from './submission.js';
import { CREDENTIALS_CONTEXT, issuedContexts, REVOCATION_CONTEXT, SUITE_CONTEXT, TYPE_TERM } from './vocabulary.js';

/** Revocation List 2020 asks for at least this many entries. */
export const STATUS_LIST_SIZE = 131_072;

interface Issuance {
  readonly id: string;
  readonly issuer: string;
  readonly creator: string;
  readonly issuedAt: number;
  readonly expiresAt: number;
  readonly statusListUrl: string;
  readonly statusIndex: number;
}

export function unsignedCredential({ version, terms, claims }: Submission, issuance: Issuance): JsonObject {
  const { statusListUrl, statusIndex } = issuance;
  const prefix = version === 'v1' && terms.kind === 'denial' ? 'vc:' : ''; // v1 has no term for a denial.
  return {
    '@context': issuedContexts(version),
    id: issuance.id,
    type: ['VerifiableCredential', prefix + TYPE_TERM[terms.kind]],
    issuer: issuance.issuer,
    issuanceDate: new Date(issuance.issuedAt).toISOString(),
    expirationDate: new Date(issuance.expiresAt).toISOString(),
    credentialStatus: {
      id: `${statusListUrl}#${statusIndex}`,
      type: 'RevocationList2020Status',
      revocationListCredential: statusListUrl,
      revocationListIndex: String(statusIndex),
    },
    credentialSubject: { id: issuance.creator, ...claims },
  };
}

/** Index 0 is the highest bit of the first byte. */
export function encodeStatusList(revokedIndexes: readonly number[]): string {
  const bits = Buffer.alloc(STATUS_LIST_SIZE / 8);
  for (const index of revokedIndexes) bits[index >> 3] = bits.readUInt8(index >> 3) | (0x80 >> (index % 8));
  return gzipSync(bits).toString('base64url');
}

export function unsignedStatusList(list: { id: string; issuer: string; at: Date; encodedList: string }): JsonObject {
  return {
    '@context': [CREDENTIALS_CONTEXT, REVOCATION_CONTEXT, SUITE_CONTEXT],
    id: list.id,
    type: ['VerifiableCredential', 'RevocationList2020Credential'],
    issuer: list.issuer,
    issuanceDate: list.at.toISOString(),
    credentialSubject: { id: `${list.id}#list`, type: 'RevocationList2020', encodedList: list.encodedList },
  };
}
