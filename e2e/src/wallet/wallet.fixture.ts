import { jsonPost, succeeded, type TestUser } from '@podstead/testing';

export const CARE = 'https://w3id.org/dpv#ServiceProvision';
export const RESEARCH = 'https://w3id.org/dpv#AcademicResearch';

export const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();
export const uuidOf = ({ id }: { id: string }) => id.slice(id.lastIndexOf('/') + 1);

/** Calls the wallet API as the user. A body that is not JSON comes back as text. */
export async function wallet(user: Pick<TestUser, 'fetch' | 'issuer'>, method: string, path: string, body?: unknown) {
  const response = await user.fetch(`${user.issuer}/datawallet${path}`, { ...jsonPost(body), method });
  const text = await response.text();
  const isJson = /json/.test(response.headers.get('content-type') ?? '');
  return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
}

/** The same, for a step that must succeed. */
export async function must(...call: Parameters<typeof wallet>) {
  const { status, body } = await wallet(...call);
  if (status >= 300) throw new Error(`${call[1]} ${call[2]} answered ${status}: ${JSON.stringify(body)}`);
  return body;
}

export async function ask(requester: TestUser, owner: { webId: string }, resources: string[], consent: object = {}) {
  const hasConsent = {
    mode: ['Read'],
    hasStatus: 'ConsentStatusRequested',
    isConsentForDataSubject: owner.webId,
    forPersonalData: resources,
    forPurpose: [CARE],
    ...consent,
  };
  const credential = {
    '@context': ['https://www.w3.org/2018/credentials/v1', 'https://schema.inrupt.com/credentials/v2.jsonld'],
    credentialSubject: { hasConsent },
    expirationDate: inDays(30),
  };
  const issued = await (await succeeded(requester.fetch(`${requester.issuer}/issue`, jsonPost({ credential })))).json();
  return { ...issued, uuid: uuidOf(issued) };
}

/** The grants and denials that the requester can find for a request. */
export async function answersTo(requester: TestUser, request: { id: string }) {
  const query = new URLSearchParams({ toAgent: requester.webId, pageSize: '100' });
  const { items } = await (await succeeded(requester.fetch(`${requester.issuer}/query?${query}`))).json();
  return items.filter((item) => item.credentialSubject.providedConsent?.request === request.id);
}

export async function store(owner: TestUser, path: string, body = 'text', type = 'text/plain') {
  await succeeded(owner.fetch(owner.pod + path, { method: 'PUT', headers: { 'content-type': type }, body }));
  return owner.pod + path;
}

export async function addOrganization(founder: TestUser, name: string, members: [TestUser, string][] = []) {
  const organization = await must(founder, 'POST', '/organizations', { name, displayName: `The ${name}` });
  const at = `/organizations/${name}`;
  for (const [{ webId }, role] of members) await must(founder, 'PUT', `${at}/members`, { webId, roles: [role] });
  return { ...organization, at };
}

/** Follows redirects and keeps cookies, as the web view of Inrupt's mobile app does. */
export class WebView {
  readonly cookies = new Map<string, string>();
  readonly setCookies: string[] = [];

  constructor(readonly issuer: string) {}

  readonly fetch = async (url: string | URL, init: RequestInit = {}): Promise<Response> => {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(url, { ...init, headers: { cookie, ...init.headers }, redirect: 'manual' });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      this.cookies.set(name, value);
      this.setCookies.push(line);
    }
    const location = response.headers.get('location');
    return location === null ? response : this.fetch(new URL(location, url));
  };

  /** Gives the page at which the login ends. */
  async signIn({ name, password }: TestUser): Promise<Response> {
    const page = await this.fetch(`${this.issuer}/datawallet/oauth2/authorization/wallet-app`);
    const html = await page.text();
    const hidden = [...html.matchAll(/type="hidden"\s+name="(\w+)"\s+value="([^"]*)"/g)];
    const fields = hidden.map(([, field, value]) => [field, value.replaceAll('&amp;', '&')]);
    const body = new URLSearchParams([...fields, ['username', name], ['password', password]]);
    return this.fetch(`${this.issuer}/account/login`, { method: 'POST', body });
  }
}
