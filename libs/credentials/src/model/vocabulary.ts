import type { CredentialKind, GrantMode } from '@podstead/service-contracts';

export type ContextVersion = 'v1' | 'v2';

export const CREDENTIALS_CONTEXT = 'https://www.w3.org/2018/credentials/v1';
export const SUITE_CONTEXT = 'https://w3id.org/security/suites/ed25519-2020/v1';
export const REVOCATION_CONTEXT = 'https://w3id.org/vc-revocation-list-2020/v1';

export const ACCESS_CONTEXT_URL: Readonly<Record<ContextVersion, string>> = {
  v1: 'https://schema.inrupt.com/credentials/v1.jsonld',
  v2: 'https://schema.inrupt.com/credentials/v2.jsonld',
};

/** Inrupt's JavaScript libraries refuse a credential that names any other context. */
export function issuedContexts(version: ContextVersion): string[] {
  return [
    CREDENTIALS_CONTEXT,
    ACCESS_CONTEXT_URL[version],
    'https://w3id.org/security/data-integrity/v1',
    REVOCATION_CONTEXT,
    'https://w3id.org/vc/status-list/2021/v1',
    SUITE_CONTEXT,
  ];
}

const ISSUED_CONTEXTS = new Set<unknown>([...issuedContexts('v1'), ...issuedContexts('v2')]);

export const isIssuedContext = (context: unknown): boolean => ISSUED_CONTEXTS.has(context);

const PREFIXES = {
  ldp: 'http://www.w3.org/ns/ldp#',
  acl: 'http://www.w3.org/ns/auth/acl#',
  gc: 'https://w3id.org/GConsent#',
  vc: 'http://www.w3.org/ns/solid/vc#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
};

export const SOLID_VC = PREFIXES.vc;

type TermDefinition = string | { readonly '@id': string; readonly '@type': string };

function terms(prefix: string, names: string, type?: string): Record<string, TermDefinition> {
  const define = (id: string): TermDefinition => (type === undefined ? id : { '@id': id, '@type': type });
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, define(`${prefix}:${name}`)]));
}

const V1_TERMS: Readonly<Record<string, TermDefinition>> = {
  ...PREFIXES,
  ...terms(
    'vc',
    `issuerService statusService verifierService derivationService proofService availabilityService
     submissionService supportedSignatureTypes include`,
    '@id',
  ),
  ...terms('vc', 'SolidAccessGrant SolidAccessRequest ExpiredVerifiableCredential'),
  ...terms('ldp', 'inbox', '@id'),
  ...terms('acl', 'Read Write Append'),
  ...terms('acl', 'mode', '@vocab'),
  ...terms(
    'gc',
    `Consent ConsentStatusExpired ConsentStatusExplicitlyGiven ConsentStatusGivenByDelegation
     ConsentStatusImplicitlyGiven ConsentStatusInvalidated ConsentStatusNotGiven ConsentStatusRefused
     ConsentStatusRequested ConsentStatusUnknown ConsentStatusWithdrawn`,
  ),
  ...terms(
    'gc',
    `forPersonalData forProcessing forPurpose hasConsent hasContext inMedium isConsentForDataSubject isProvidedTo
     isProvidedToPerson isProvidedToController providedConsent`,
    '@id',
  ),
  ...terms('gc', 'hasStatus', '@vocab'),
  inherit: { '@id': 'urn:uuid:71ab2f68-a68b-4452-b968-dd23e0570227', '@type': 'xsd:boolean' },
};

const V2_TERMS: Readonly<Record<string, TermDefinition>> = {
  ...V1_TERMS,
  hydra: 'http://www.w3.org/ns/hydra/core#',
  ...terms('vc', 'queryService request verifiedRequest', '@id'),
  ...terms('vc', 'SolidAccessDenial'),
  ...terms('hydra', 'template'),
};

export const ACCESS_CONTEXT: Readonly<Record<ContextVersion, object>> = {
  v1: { '@context': { '@version': 1.1, '@protected': true, ...V1_TERMS } },
  v2: { '@context': { '@version': 1.1, '@protected': true, ...V2_TERMS } },
};

const DEFINITIONS = new Map(Object.entries(V2_TERMS));

/** The full IRI of a term or a compact IRI. Anything else comes back as it is. */
export function expandTerm(text: string): string {
  const definition = DEFINITIONS.get(text) ?? text;
  const compact = typeof definition === 'string' ? definition : definition['@id'];
  return compact.replace(/^(ldp|acl|gc|vc|xsd|hydra):(?!\/\/)/, (_match, prefix: string) => expandTerm(prefix));
}

const DEFINED_IRIS = new Set([...DEFINITIONS.keys()].map(expandTerm));

export function hasOwnTerm(iri: string): boolean {
  return DEFINED_IRIS.has(expandTerm(iri));
}

export const TYPE_TERM = {
  request: 'SolidAccessRequest',
  grant: 'SolidAccessGrant',
  denial: 'SolidAccessDenial',
} as const satisfies Record<CredentialKind, string>;

export const MODE_TERM: Readonly<Record<GrantMode, string>> = { read: 'Read', write: 'Write', append: 'Append' };

export const STATUS_TERM: Readonly<Record<CredentialKind, string>> = {
  request: 'ConsentStatusRequested',
  grant: 'ConsentStatusExplicitlyGiven',
  // No context defines this one. It is the only status that Inrupt's JavaScript libraries take for a denial.
  denial: `${PREFIXES.gc}ConsentStatusDenied`,
};

function readerOf<Key extends string>(table: Readonly<Record<Key, string>>): (text: string) => Key | undefined {
  const keys = new Map((Object.keys(table) as Key[]).map((key) => [expandTerm(table[key]), key]));
  return (text) => keys.get(expandTerm(text));
}

export const modeNamed = readerOf(MODE_TERM);
export const kindOfType = readerOf(TYPE_TERM);
const kindOfWrittenStatus = readerOf(STATUS_TERM);

export function kindOfStatus(text: string): CredentialKind | undefined {
  // Inrupt's Java library refuses where the JavaScript ones deny.
  const isDenial = text === 'ConsentStatusDenied' || expandTerm(text) === expandTerm('ConsentStatusRefused');
  return isDenial ? 'denial' : kindOfWrittenStatus(text);
}

/** The members of `providedConsent` that name a recipient. */
export const RECIPIENT_ROLES = ['isProvidedTo', 'isProvidedToPerson', 'isProvidedToController'] as const;
