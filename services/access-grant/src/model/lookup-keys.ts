import { canonicalResourceUrl } from '@podstead/identifiers';
import { hash } from 'node:crypto';
import { partiesOf, type CredentialRecord } from './credential-record.js';

// Both stores find credentials through one index of (tenant, key, position). A key joins a party to one thing that
// they may filter by, so a page is a short ordered scan however many credentials there are.
// Digests keep entries small whatever the length of a URL. They are stored, so their inputs must never change.

/** In characters. A whole WebID could be too long for PostgreSQL's index. */
const MAX_LEGIBLE_LENGTH = 300;

const digest = (text: string): string => hash('sha256', text, 'base64url').slice(0, 22);

/** `from` is the creator and `to` a recipient. */
export type FacetName = 'kind' | 'from' | 'to' | 'resource' | 'purpose';

export function facet(name: FacetName, value: string): string {
  return digest(`${name} ${name === 'resource' ? (exactResource(value) ?? value) : value}`);
}

/** Says that this member of the consent names the agent. It only filters, and has no key. */
export const roleFacet = (member: string, webId: string): string => `@${digest(`${member} ${webId}`)}`;

/** `aspect` is a facet or a state. With none, the key finds all of the party's credentials. */
export const partyKey = (party: string, aspect = ''): string => digest(`party ${party} ${aspect}`);

export const mentionKey = (url: string): string => digest(`mention ${url}`);

/** Begins each of a grantor's recipient keys. */
export const grantorPrefix = (grantor: string): string => digest(`given ${grantor}`);

/** Finds a grantor's active grants to one recipient. The middle word lets recipients be sorted and searched. */
export function recipientKey(grantor: string, recipient: string): string {
  const legible = Array.from(recipient.toLowerCase()).slice(0, MAX_LEGIBLE_LENGTH).join('');
  return `${grantorPrefix(grantor)} ${legible} ${digest(recipient)}`;
}

const reachKey = (grantor: string, url: string, withMembers: boolean): string =>
  digest(`${withMembers ? 'within' : 'on'} ${grantor} ${url}`);

/** `url` is canonical. */
function containersAbove(url: string): string[] {
  const slashes = [...url.slice(0, -1).matchAll(/\//g)].slice(2);
  return slashes.map(({ index }) => url.slice(0, index + 1));
}

/** Together they find a grantor's active grants that open the resource, and no grant has more than one of them. */
export function keysThatOpen(grantor: string, resource: string): string[] {
  const url = exactResource(resource);
  if (url === undefined) return [];
  const containers = [...containersAbove(url), ...(url.endsWith('/') ? [url] : [])];
  return [reachKey(grantor, url, false), ...containers.map((container) => reachKey(grantor, container, true))];
}

function activeGrantKeysOf({ creator, terms: { recipients, resources, inherit } }: CredentialRecord): string[] {
  const urls = new Set(resources.flatMap((url) => exactResource(url) ?? []));
  const outermost = [...urls].filter((url) => !inherit || !containersAbove(url).some((above) => urls.has(above)));
  return [
    ...recipients.map((recipient) => recipientKey(creator, recipient)),
    ...outermost.map((url) => reachKey(creator, url, inherit && url.endsWith('/'))),
  ];
}

/** The keys that change with the state. */
export function stateKeysOf(record: CredentialRecord): string[] {
  const isActiveGrant = record.state === 'Active' && record.terms.kind === 'grant';
  return [
    ...partiesOf(record).map((party) => partyKey(party, record.state)),
    ...(isActiveGrant ? activeGrantKeysOf(record) : []),
  ];
}

export function keysOf(record: CredentialRecord): string[] {
  const aspects = ['', ...record.facets.filter((each) => !each.startsWith('@'))];
  return [
    ...partiesOf(record).flatMap((party) => aspects.map((aspect) => partyKey(party, aspect))),
    ...stateKeysOf(record),
    ...record.mentions.map(mentionKey),
  ];
}

/**
 * The canonical URL of the resource that `url` names. A query, a fragment or a dot segment could make a wide grant
 * look narrow to the person who signs it, so a URL with any of them names nothing.
 */
export function exactResource(url: string): string | undefined {
  return /[?#]|\/(\.|%2e){1,2}(\/|$)/i.test(url) ? undefined : canonicalResourceUrl(url);
}
