import { Parser, termToId } from 'n3';
import { randomUUID } from 'node:crypto';
import { succeeded, type TestSite, type TestUser } from '@podstead/testing';

export const LDP = 'http://www.w3.org/ns/ldp#';
export const TURTLE = 'text/turtle';
export const JSON_LD = 'application/ld+json';
export const SPARQL = 'application/sparql-update';

type Headers = Record<string, string>;
type Body = string | Uint8Array | undefined;

export function linkOf(response: Response, relation: string): string | undefined {
  const links = [...(response.headers.get('link') ?? '').matchAll(/<([^>]*)>; rel="([^"]*)"/g)];
  return links.find((link) => link[2] === relation)?.[1];
}

/** Sorted, each as its three terms with spaces between. */
export function triplesIn(turtle: string, baseIRI: string): string[] {
  return new Parser({ baseIRI })
    .parse(turtle)
    .map(({ subject, predicate, object }) => [subject, predicate, object].map((term) => termToId(term)).join(' '))
    .sort();
}

export const n3Patch = (parts: string) =>
  `@prefix solid: <http://www.w3.org/ns/solid/terms#>. @prefix : <urn:e:>. _:patch a solid:InsertDeletePatch; ${parts}.`;

/** Requests of one user, relative to a container. */
export class Folder {
  constructor(
    private readonly user: Pick<TestUser, 'fetch'>,
    readonly url: string,
  ) {}

  /** At a new URL in the user's pod. It does not exist until something is put there. */
  static of(user: TestUser) {
    return new Folder(user, `${user.pod}${randomUUID()}/`);
  }

  as(user: Pick<TestUser, 'fetch'> = { fetch }) {
    return new Folder(user, this.url);
  }

  send(method: string, name: string, body?: Body, type?: string, headers: Headers = {}) {
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    const init = { method, body: bytes, headers: { ...(type && { 'content-type': type }), ...headers } };
    return this.user.fetch(this.url + name, { ...init, redirect: 'manual' } as RequestInit);
  }

  get(name: string, headers?: Headers) {
    return this.send('GET', name, undefined, undefined, headers);
  }

  put(name: string, body: Body = '', type = TURTLE, headers?: Headers) {
    return this.send('PUT', name, body, type, headers);
  }

  post(name: string, body: Body = '', type = TURTLE, headers?: Headers) {
    return this.send('POST', name, body, type, headers);
  }

  patch(name: string, body: string, type = SPARQL, headers?: Headers) {
    return this.send('PATCH', name, body, type, headers);
  }

  delete(name: string, headers?: Headers) {
    return this.send('DELETE', name, undefined, undefined, headers);
  }

  async text(name: string, headers?: Headers) {
    const response = await this.get(name, headers);
    if (!response.ok) throw new Error(`GET ${name} answered ${response.status}: ${await response.text()}`);
    return response.text();
  }

  async triples(name: string) {
    return triplesIn(await this.text(name, { accept: TURTLE }), this.url + name);
  }

  /** Relative to this folder. */
  async members(name = '') {
    const start = `${this.url}${name} ${LDP}contains ${this.url}`;
    return (await this.triples(name)).filter((each) => each.startsWith(start)).map((each) => each.slice(start.length));
  }

  /** On an ACP pod: replaces what the resource's own rules give, for it and for its members. */
  async allow(name: string, agent: string, ...modes: string[]) {
    const rules = `@prefix acp: <http://www.w3.org/ns/solid/acp#>. @prefix acl: <http://www.w3.org/ns/auth/acl#>.
      <> acp:accessControl <#control>; acp:memberAccessControl <#control>. <#control> acp:apply <#policy>.
      <#policy> acp:allow ${modes.map((mode) => `acl:${mode}`).join(', ')}; acp:anyOf <#who>. <#who> acp:agent <${agent}>.`;
    const response = await this.put(`${name}.acr`, modes.length > 0 ? rules : '');
    if (!response.ok) throw new Error(`The rules were refused: ${await response.text()}`);
  }
}

export const statusOf = async (response: Promise<Response>) => {
  const { status, body } = await response;
  await body?.cancel();
  return status;
};

/** A tenant on a second host of the same server, with settings of its own. */
export async function addTenant(server: TestSite, overrides: object = {}) {
  const id = `beside-${server.tenant}`;
  const baseUrl = server.url.replace('localhost', '127.0.0.1');
  await succeeded(server.admin('POST', '/admin/tenants', { id, baseUrl, overrides }));
  return id;
}
