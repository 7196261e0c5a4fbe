import { succeeded, type TestSession } from '@podstead/testing';

export type Kind = 'wac' | 'acp';
export type Mode = 'Read' | 'Write' | 'Append' | 'Control';
export type Client = Pick<TestSession, 'fetch'>;

export const KINDS = ['wac', 'acp'] as const;
export const anonymous: Client = { fetch: (url, init) => fetch(url, init) };

export const PREFIXES = `
  @prefix acl: <http://www.w3.org/ns/auth/acl#> . @prefix acp: <http://www.w3.org/ns/solid/acp#> .
  @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix vcard: <http://www.w3.org/2006/vcard/ns#> .
`;

export const rulesUrl = (kind: Kind, url: string) => url + (kind === 'wac' ? '.acl' : '.acr');

export const turtle = (method: string, body = '', headers = {}): RequestInit => ({
  method,
  headers: { 'content-type': 'text/turtle', ...headers },
  body,
});

export async function statusOf(client: Client, url: string, init?: RequestInit): Promise<number> {
  const response = await client.fetch(url, init);
  await response.arrayBuffer();
  return response.status;
}

export async function put(client: Client, url: string, body = ''): Promise<string> {
  await (await succeeded(client.fetch(url, turtle('PUT', body && PREFIXES + body)))).arrayBuffer();
  return url;
}

interface Rule {
  /** A WebID, or `public`. */
  readonly who: string;
  readonly modes: readonly Mode[];
  /** For the members of the container, not for itself. */
  readonly members?: boolean;
}

export function rulesText(kind: Kind, url: string, rules: readonly Rule[]): string {
  const textOf = ({ who, modes, members }: Rule) => {
    const list = modes.map((mode) => `acl:${mode}`).join(', ');
    if (kind === 'wac') {
      const subject = who === 'public' ? 'acl:agentClass foaf:Agent' : `acl:agent <${who}>`;
      return `[] a acl:Authorization; acl:${members ? 'default' : 'accessTo'} <${url}>; ${subject}; acl:mode ${list} .`;
    }
    const policy = `acp:allow ${list}; acp:allOf [ acp:agent ${who === 'public' ? 'acp:PublicAgent' : `<${who}>`} ]`;
    return `<> acp:${members ? 'memberAccessControl' : 'accessControl'} [ acp:apply [ ${policy} ] ] .`;
  };
  return rules
    .filter(({ modes }) => modes.length > 0)
    .map(textOf)
    .join('\n');
}

/** Replaces a resource's rules with these, and keeps the owner's access. */
export async function setRules(
  owner: Client & { webId: string },
  kind: Kind,
  url: string,
  ...rules: Rule[]
): Promise<void> {
  const own = [false, true].map((members): Rule => ({
    who: owner.webId,
    modes: ['Read', 'Write', 'Control'],
    members,
  }));
  await put(owner, rulesUrl(kind, url), rulesText(kind, url, [...own, ...rules]));
}
