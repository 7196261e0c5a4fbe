import type { Problem } from '@podstead/problems';
import { z } from 'zod';
import { umaRefusal } from './uma-refusal.js';

export const UMA_GRANT_TYPE = 'urn:ietf:params:oauth:grant-type:uma-ticket';
export const ID_TOKEN_FORMAT = 'http://openid.net/specs/openid-connect-core-1_0.html#IDToken';
export const PRESENTATION_FORMAT = 'https://www.w3.org/TR/vc-data-model/#json-ld';

/** Each is looked up on every use of the token. */
export const MAX_GRANTS_IN_TOKEN = 20;

export interface TokenRequest {
  readonly ticket: string;
  readonly idToken?: string | undefined;
  /** In base64. */
  readonly presentation?: string | undefined;
  /** An earlier token, whose claims carry over. */
  readonly rpt?: string | undefined;
}

export const tooManyGrants = (): Problem =>
  umaRefusal('invalid_request', `One token may hold at most ${MAX_GRANTS_IN_TOKEN} grants.`);

export function parseTokenRequest(form: Readonly<Record<string, string>>): TokenRequest {
  // RFC 6749 §3.2: an empty parameter counts as absent.
  const given = Object.fromEntries(Object.entries(form).filter(([, value]) => value !== ''));
  const { grant_type: grantType, ticket, claim_token: claimToken, claim_token_format: format, rpt } = given;
  if (grantType !== UMA_GRANT_TYPE) throw umaRefusal('unsupported_grant_type', `grant_type must be ${UMA_GRANT_TYPE}.`);
  if (ticket === undefined) throw umaRefusal('invalid_request', 'The ticket is missing.');
  if (claimToken === undefined) return { ticket, rpt };
  if (format === ID_TOKEN_FORMAT) return { ticket, rpt, idToken: claimToken };
  if (format === PRESENTATION_FORMAT) return { ticket, rpt, presentation: claimToken };
  throw umaRefusal('invalid_request', `claim_token_format must be ${ID_TOKEN_FORMAT} or ${PRESENTATION_FORMAT}.`);
}

const credential = z.record(z.string(), z.unknown());
const presentation = z.object({ verifiableCredential: z.union([z.array(credential).min(1), credential]) });

/** Reads both base64 and base64url, padded or not. A client that forgot to escape `+` has sent a space. */
export function credentialsIn(encoded: string): unknown[] {
  let credentials: unknown[];
  try {
    const json = new TextDecoder().decode(Buffer.from(encoded.replaceAll(' ', '+'), 'base64'));
    credentials = [presentation.parse(JSON.parse(json)).verifiableCredential].flat();
  } catch {
    throw umaRefusal('invalid_grant', 'The claim token is not a base64-encoded presentation with a credential in it.');
  }
  if (credentials.length > MAX_GRANTS_IN_TOKEN) throw tooManyGrants();
  return credentials;
}
