import type { ResourcePath, WebId } from '@podstead/identifiers';
import { FOAF, LDP, PIM, SOLID } from '@podstead/rdf';

export const PUBLIC_TYPE_INDEX = '/settings/publicTypeIndex.ttl' as ResourcePath;
export const INBOX = '/inbox/' as ResourcePath;

const PREFIXES = `@prefix foaf: <${FOAF}>.
@prefix ldp: <${LDP}>.
@prefix pim: <${PIM}>.
@prefix solid: <${SOLID}>.
`;

/** Turtle by path. Apps disagree on where to look for the type indexes, so both places link to both. */
export function starterDocuments(owner: WebId): [ResourcePath, string][] {
  const documents = {
    '/profile': `<> a foaf:Document; foaf:maker <${owner}>; foaf:primaryTopic <${owner}>.

<${owner}> a foaf:Agent;
  ldp:inbox <inbox/>;
  pim:preferencesFile <settings/preferences.ttl>;
  solid:privateTypeIndex <settings/privateTypeIndex.ttl>;
  solid:publicTypeIndex <settings/publicTypeIndex.ttl>.`,
    '/settings/preferences.ttl': `<> a pim:ConfigurationFile.

<${owner}> solid:privateTypeIndex <privateTypeIndex.ttl>;
  solid:publicTypeIndex <publicTypeIndex.ttl>.`,
    '/settings/privateTypeIndex.ttl': '<> a solid:TypeIndex, solid:UnlistedDocument.',
    [PUBLIC_TYPE_INDEX]: '<> a solid:TypeIndex, solid:ListedDocument.',
  };
  return Object.entries(documents).map(([path, turtle]) => [path as ResourcePath, `${PREFIXES}\n${turtle}\n`]);
}
