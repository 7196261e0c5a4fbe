import { Problem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';

const TICKET_LIFETIME_MS = 10 * 60_000;

/** The credentials that came with a request are not acceptable. */
export class CredentialsRefused extends Problem {
  constructor(
    readonly code: 'invalid_token' | 'invalid_dpop_proof',
    detail: string,
    cause?: unknown,
  ) {
    super('unauthenticated', detail, { cause });
  }
}

// Anyone gets a ticket for any URL by asking, so a signature on it would protect nothing.
function ticketFor(url: string, now: Date): string {
  return Buffer.from(`${now.getTime() + TICKET_LIFETIME_MS} ${url}`).toString('base64url');
}

/** The URL that a UMA ticket is for, unless it is malformed or has expired. */
export function urlOfTicket(ticket: string, now: Date): string | undefined {
  const [, expiry, url] = /^(\d{1,15}) (https?:\/\/\S+)$/.exec(Buffer.from(ticket, 'base64url').toString()) ?? [];
  return Number(expiry) > now.getTime() ? url : undefined;
}

export function dpopChallenge(refusal?: unknown): string {
  const challenge = 'Bearer, DPoP algs="ES256 RS256"';
  if (!(refusal instanceof CredentialsRefused)) return challenge;
  const description = refusal.message.replace(/[^ !#-[\]-~]/g, '').slice(0, 300);
  return `${challenge}, error="${refusal.code}", error_description="${description}"`;
}

/** The `WWW-Authenticate` value. Inrupt's clients need UMA first, then `as_uri` and `ticket` in this order. */
export function challenge(tenant: Tenant, url: string, now: Date, refusal?: unknown): string {
  return `UMA as_uri="${tenant.umaServer}", ticket="${ticketFor(url, now)}", ${dpopChallenge(refusal)}`;
}
