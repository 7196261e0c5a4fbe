import type { TestSession, UserCredentials } from './session.js';

// The grant flow over plain HTTP, for tests that need a grant and are not about it. They assume one origin.

type Party = Pick<UserCredentials, 'webId' | 'issuer'> & Pick<TestSession, 'fetch'>;

export interface IssuedGrant {
  readonly id: string;
  readonly [member: string]: unknown;
}

export const jsonPost = (body: unknown): RequestInit => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});

/** Gives the response, or throws with the server's explanation. */
export async function succeeded(request: Promise<Response>): Promise<Response> {
  const response = await request;
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`);
  return response;
}

export function grantTerms(recipient: string, resource: string, modes: readonly string[] = ['Read']): object {
  const providedConsent = {
    mode: modes,
    hasStatus: 'ConsentStatusExplicitlyGiven',
    forPersonalData: [resource],
    isProvidedTo: recipient,
  };
  const context = ['https://www.w3.org/2018/credentials/v1', 'https://schema.inrupt.com/credentials/v2.jsonld'];
  return { credential: { '@context': context, credentialSubject: { providedConsent } } };
}

export async function issueGrant(
  owner: Party,
  recipient: Party,
  resource: string,
  modes?: readonly string[],
): Promise<IssuedGrant> {
  const response = await succeeded(
    owner.fetch(`${owner.issuer}/issue`, jsonPost(grantTerms(recipient.webId, resource, modes))),
  );
  return (await response.json()) as IssuedGrant;
}

export async function revokeGrant(owner: Party, { id }: IssuedGrant): Promise<void> {
  const credentialStatus = [{ type: 'RevocationList2020Status', status: '1' }];
  await succeeded(owner.fetch(`${owner.issuer}/status`, jsonPost({ credentialId: id, credentialStatus })));
}

/** The `Authorization` header that the recipient gets for presenting the grant at a resource. */
export async function authorizationFor(recipient: Party, grant: IssuedGrant, resource: string): Promise<string> {
  const challenge = (await fetch(resource, { method: 'HEAD' })).headers.get('www-authenticate') ?? '';
  const [, server = '', ticket = ''] = /as_uri="([^"]+)", ticket="([^"]+)"/.exec(challenge) ?? [];
  const presentation = {
    '@context': ['https://www.w3.org/2018/credentials/v1'],
    type: ['VerifiablePresentation'],
    verifiableCredential: [grant],
  };
  const body = new URLSearchParams({
    grant_type: 'urn:ietf:params:oauth:grant-type:uma-ticket',
    ticket,
    claim_token: Buffer.from(JSON.stringify(presentation)).toString('base64url'),
    claim_token_format: 'https://www.w3.org/TR/vc-data-model/#json-ld',
  });
  const response = await succeeded(recipient.fetch(`${server}/token`, { method: 'POST', body }));
  return `Bearer ${((await response.json()) as { access_token: string }).access_token}`;
}

/**
 * The status that refused a use of a grant through Inrupt's client, which gives one error for every failed exchange
 * of a grant, a 500 too. `use` gets the options to pass to that client.
 */
export async function grantRefusalStatus(
  recipient: Pick<TestSession, 'fetch'>,
  use: (options: Pick<TestSession, 'fetch'>) => Promise<unknown>,
): Promise<number | undefined> {
  let exchange: Response | undefined;
  try {
    await use({ fetch: async (url, init) => (exchange = await recipient.fetch(url, init)) });
  } catch (error) {
    return exchange?.ok === false ? exchange.status : (error as { statusCode?: number }).statusCode;
  }
  throw new Error('The grant was not refused.');
}
