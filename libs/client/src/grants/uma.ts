import { base64url } from 'jose';
import { challengeValues } from '../http/challenges.js';
import { discard, getJson, PendingRequest } from '../http/requests.js';
import { ANONYMOUS, type Fetch, type Session } from '../http/session.js';
import { documentOf } from '../http/urls.js';
import { MISSING, unless } from '../model/result.js';
import { CREDENTIALS_CONTEXT, type AccessCredential } from './credentials.js';

const KEPT_TOKENS = 1000;

interface UmaConfiguration {
  readonly token_endpoint: string;
  readonly verifiable_credential_issuer?: string;
}

function challengeOf(response: Response): { server: string; ticket: string } | undefined {
  const [server] = challengeValues(response, 'as_uri');
  const [ticket] = challengeValues(response, 'ticket');
  return server && ticket ? { server, ticket } : undefined;
}

function configurationOf(server: string): Promise<UmaConfiguration> {
  return getJson(ANONYMOUS, `${server.replace(/\/$/, '')}/.well-known/uma2-configuration`);
}

/** The Access Grant service whose grants open a resource. */
export async function issuerFor(resource: string): Promise<string> {
  // A public resource may send no challenge.
  const server = challengeOf(await fetch(resource, { method: 'HEAD' }))?.server ?? new URL(resource).origin;
  const issuer = (await unless([401, ...MISSING], configurationOf(server)))?.verifiable_credential_issuer;
  if (issuer === undefined) throw new Error(`The server of ${resource} does not offer Access Grants.`);
  return issuer;
}

/** A `fetch` that trades the grant for a token wherever the grant's servers ask for one. */
export function fetchWithGrant(session: Session, grant: AccessCredential): Fetch {
  const origins = new Set(grant.resources.map((resource) => new URL(resource).origin));
  const presentation = {
    '@context': [CREDENTIALS_CONTEXT],
    type: ['VerifiablePresentation'],
    verifiableCredential: [grant.signed],
  };
  const tokens = new Map<string, string>();
  const endpoints = new Map<string, string>();

  /** Gives the token endpoint's refusal, if there is one. */
  const negotiate = async (url: string, server: string, ticket: string): Promise<Response | undefined> => {
    const endpoint = endpoints.get(server) ?? (await configurationOf(server)).token_endpoint;
    endpoints.set(server, endpoint);
    const body = new URLSearchParams({
      grant_type: 'urn:ietf:params:oauth:grant-type:uma-ticket',
      ticket,
      claim_token: base64url.encode(JSON.stringify(presentation)),
      claim_token_format: 'https://www.w3.org/TR/vc-data-model/#json-ld',
    });
    const response = await session.fetch(endpoint, { method: 'POST', body });
    if (!response.ok) return response;
    if (tokens.size >= KEPT_TOKENS) tokens.clear();
    tokens.set(url, ((await response.json()) as { access_token: string }).access_token);
    return undefined;
  };

  return async (input, init) => {
    const request = new PendingRequest(input, init);
    const url = documentOf(request.url);
    if (!origins.has(new URL(url).origin)) return session.fetch(input, init);
    const send = (): Promise<Response> => {
      const token = tokens.get(url);
      return request.send(token === undefined ? {} : { authorization: `Bearer ${token}` });
    };

    // Get the ticket first where a refusal would waste an upload.
    if (!request.repeatable || (init?.body && !tokens.has(url))) {
      const challenge = challengeOf(await fetch(url, { method: 'HEAD' }));
      const refused = challenge && (await negotiate(url, challenge.server, challenge.ticket));
      if (refused) return refused;
    }
    const response = await send();
    const challenge = response.status === 401 && request.repeatable ? challengeOf(response) : undefined;
    if (!challenge) return response;
    await discard(response);
    return (await negotiate(url, challenge.server, challenge.ticket)) ?? send();
  };
}
