export function namespace<const Name extends string>(
  base: string,
  names: readonly Name[],
): Readonly<Record<Name, string>> {
  return Object.fromEntries(names.map((name) => [name, base + name])) as Record<Name, string>;
}

export const RDF = namespace('http://www.w3.org/1999/02/22-rdf-syntax-ns#', ['type', 'JSON']);
// prettier-ignore
export const XSD = namespace('http://www.w3.org/2001/XMLSchema#', [
  'string', 'boolean', 'integer', 'decimal', 'double', 'date', 'dateTime',
]);
export const RDFS = namespace('http://www.w3.org/2000/01/rdf-schema#', ['label']);
export const DC = namespace('http://purl.org/dc/elements/1.1/', ['title']);
export const DCT = namespace('http://purl.org/dc/terms/', ['title', 'modified']);
export const FOAF = namespace('http://xmlns.com/foaf/0.1/', ['Agent', 'isPrimaryTopicOf', 'nick']);
export const LDP = namespace('http://www.w3.org/ns/ldp#', ['contains']);
export const OWL = namespace('http://www.w3.org/2002/07/owl#', ['sameAs']);
export const PIM = namespace('http://www.w3.org/ns/pim/space#', ['storage', 'Storage', 'preferencesFile']);
export const STAT = namespace('http://www.w3.org/ns/posix/stat#', ['size']);
// prettier-ignore
export const NOTIFY = namespace('http://www.w3.org/ns/solid/notifications#', [
  'subscription', 'channelType', 'WebSocketChannel2023',
]);
// prettier-ignore
export const SOLID = namespace('http://www.w3.org/ns/solid/terms#', [
  'oidcIssuer', 'storageDescription', 'publicTypeIndex', 'privateTypeIndex', 'TypeIndex', 'ListedDocument',
  'UnlistedDocument', 'TypeRegistration', 'forClass', 'instance',
]);
// prettier-ignore
export const ACL = namespace('http://www.w3.org/ns/auth/acl#', [
  'Authorization', 'accessTo', 'default', 'mode', 'agent', 'agentClass', 'agentGroup', 'origin', 'owner',
  'AuthenticatedAgent', 'Read', 'Append', 'Write', 'Control',
]);
// prettier-ignore
export const ACP = namespace('http://www.w3.org/ns/solid/acp#', [
  'AccessControlResource', 'AccessControl', 'Policy', 'Matcher', 'resource', 'accessControl', 'memberAccessControl',
  'apply', 'access', 'allow', 'deny', 'allOf', 'anyOf', 'noneOf', 'agent', 'client', 'issuer', 'vc', 'PublicAgent',
  'AuthenticatedAgent',
]);
// prettier-ignore
export const VCARD = namespace('http://www.w3.org/2006/vcard/ns#', [
  'AddressBook', 'nameEmailIndex', 'groupIndex', 'inAddressBook', 'includesGroup', 'Group', 'hasMember', 'Individual',
  'fn', 'hasName', 'given-name', 'family-name', 'additional-name', 'honorific-prefix',
  'honorific-suffix', 'hasEmail', 'hasTelephone', 'hasAddress', 'post-office-box', 'extended-address',
  'street-address', 'locality', 'region', 'postal-code', 'country-name', 'url', 'value', 'WebID', 'WebId', 'Home',
  'Work', 'Cell', 'Fax', 'Pager', 'organization-name', 'organization-unit', 'title', 'role', 'nickname', 'bday',
  'note', 'hasPhoto', 'hasUID',
]);
