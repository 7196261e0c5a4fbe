import { canonicalResourceUrl } from '@podstead/identifiers';
import { hash } from 'node:crypto';
import { partiesOf, type CredentialRecord } from './credential-record.js';

// Both stores find credentials through one index of (tenant, key, position). A key joins a party to one thing that
// they may filter by, so a page is a short ordered scan however many credentials there are.
// Digests keep entries small whatever the length of a URL. They are stored, so their inputs must never change.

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

export function stateKeysOf(record: CredentialRecord): string[] {
  return partiesOf(record).map((party) => partyKey(party, record.state));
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
