import { Injectable } from '@nestjs/common';
import {
  hasKeyWithin,
  isIssuedContext,
  isJsonObject,
  isSameDocument,
  valuesOf,
  type JsonObject,
} from '@podstead/credentials';
import { Outbox } from '@podstead/events';
import { Problem } from '@podstead/problems';
import type { Caller, Verification } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { Proofs } from '../keys/proofs.js';
import { usageFacts } from '../model/credential-events.js';
import { REVOKED_STATES, uuidOf, type StoredCredential } from '../model/credential-record.js';
import { CredentialStore } from '../store/credential-store.js';

const CHECKS = ['issuanceDate', 'proof', 'expirationDate', 'credentialStatus'] as const;
const MAX_PRESENTED = 1000;

interface Failure {
  readonly check: (typeof CHECKS)[number];
  readonly reason: string;
}

interface Examination {
  /** What was issued, if the presented credential says the same and has not been deleted. */
  readonly stored?: StoredCredential;
  readonly failures: readonly Failure[];
}

// Clients compare this text exactly.
const REVOKED: Failure = { check: 'credentialStatus', reason: 'credential has been revoked' };

const forged = (reason: string): Examination => ({ failures: [{ check: 'proof', reason }] });

function failuresOf({ state, issuedAt, expiresAt }: StoredCredential, now: number): Failure[] {
  if (REVOKED_STATES.includes(state)) return [REVOKED];
  if (expiresAt <= now) return [{ check: 'expirationDate', reason: 'credential has expired' }];
  return issuedAt > now ? [{ check: 'issuanceDate', reason: 'credential is not valid yet' }] : [];
}

/** With another context, or keywords such as `@included`, the JSON could say one thing and the signed RDF another. */
function isPlainlyWritten({ '@context': contexts, ...members }: JsonObject): boolean {
  return valuesOf(contexts).every(isIssuedContext) && !hasKeyWithin(members, (key) => key.startsWith('@'));
}

@Injectable()
export class Verifier {
  constructor(
    private readonly store: CredentialStore,
    private readonly proofs: Proofs,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  async verify(caller: Caller, credentials: readonly unknown[]): Promise<Verification> {
    if (credentials.length > MAX_PRESENTED) {
      throw new Problem('too-large', `A presentation may hold at most ${MAX_PRESENTED} credentials.`);
    }
    const errors = new Set<string>();
    for (const credential of credentials) {
      const { stored, failures } = await this.examine(caller, credential);
      for (const { check, reason } of failures) errors.add(`${check} validation has failed: ${reason}`);
      if (!stored) continue;
      const detail = { valid: failures.length === 0 };
      this.outbox.note(caller, { ...usageFacts(caller.tenant, stored, 'verified'), detail });
    }
    return { checks: CHECKS, warnings: [], errors: [...errors] };
  }

  async examine(caller: Caller, presented: unknown): Promise<Examination> {
    if (!isJsonObject(presented)) return forged('credential is not a JSON object');
    const uuid = uuidOf(caller.tenant, presented.id);
    if (uuid === undefined) return forged('credential was not issued here');
    const [stored] = await this.store.find(caller.tenant.id, [uuid]);
    if (!(await this.isAsIssued(caller, presented, stored))) return forged('credential does not match its signature');
    // Signed here and no longer kept: it was deleted, and so revoked.
    return stored ? { stored, failures: failuresOf(stored, this.clock.now().getTime()) } : { failures: [REVOKED] };
  }

  private async isAsIssued(caller: Caller, presented: JsonObject, stored?: StoredCredential): Promise<boolean> {
    const issued = stored && (JSON.parse(stored.document) as { proof: JsonObject });
    // What we signed needs no second look. Only a copy that a client has reworded is canonicalized.
    if (isSameDocument(presented, issued)) return true;
    const { proof } = presented;
    if (!isJsonObject(proof) || !isPlainlyWritten(presented)) return false;
    if (issued && proof.proofValue !== issued.proof.proofValue) return false;
    return this.proofs.isSignedHere(caller, presented, proof.verificationMethod);
  }
}
