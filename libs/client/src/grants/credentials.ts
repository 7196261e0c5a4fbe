export type GrantMode = 'read' | 'append' | 'write';
export type CredentialKind = 'request' | 'grant' | 'denial';

/** What is asked for, or given. */
export interface Terms {
  readonly resources: readonly string[];
  readonly modes: readonly GrantMode[];
  /** IRIs. */
  readonly purposes?: readonly string[] | undefined;
  /** Whether a container's contents are included. By default they are. */
  readonly inherit?: boolean | undefined;
  /** By default, as late as the server allows. */
  readonly expiresAt?: Date | undefined;
}

/** A signed request for access, or the answer to one. */
export interface AccessCredential extends Terms {
  /** Its URL. */
  readonly id: string;
  readonly kind: CredentialKind;
  readonly issuer: string;
  /** The WebID that asks for the access, or receives it. */
  readonly requester: string;
  /** The WebID that is asked, or answers. A request may be open to anyone. */
  readonly owner: string | undefined;
  readonly purposes: readonly string[];
  readonly inherit: boolean;
  readonly issuedAt: Date;
  /** For an answer, the `id` of its request. */
  readonly request: string | undefined;
  /** The Verifiable Credential, as it was signed. */
  readonly signed: Readonly<Record<string, unknown>>;
}

type OneOrMany = string | string[] | undefined;
type Consent = Partial<Record<'mode' | 'forPersonalData' | 'forPurpose', OneOrMany>> &
  Partial<Record<'isConsentForDataSubject' | 'request' | 'verifiedRequest', string>> &
  Partial<Record<'isProvidedTo' | 'isProvidedToPerson' | 'isProvidedToController', string>> & {
    inherit?: boolean | string;
  };

interface Signed extends Record<string, unknown> {
  id: string;
  type?: OneOrMany;
  issuer: string;
  issuanceDate: string;
  expirationDate?: string;
  credentialSubject?: { id: string; hasConsent?: Consent; providedConsent?: Consent };
}

export const CREDENTIALS_CONTEXT = 'https://www.w3.org/2018/credentials/v1';
export const TYPES = { request: 'SolidAccessRequest', grant: 'SolidAccessGrant', denial: 'SolidAccessDenial' } as const;
const STATUSES = { request: 'Requested', grant: 'ExplicitlyGiven', denial: 'Denied' } as const;
const MODES: Readonly<Record<string, string>> = { read: 'Read', append: 'Append', write: 'Write' };

const listOf = (value: OneOrMany): string[] => [value ?? []].flat();
/** Terms come short, prefixed or as whole IRIs. */
const localName = (term: string): string => term.replace(/.*[#:]/, '');

export function parseCredential(json: unknown): AccessCredential {
  const signed = Object(json) as Signed;
  const types = listOf(signed.type).map(localName);
  const kind = (['request', 'grant', 'denial'] as const).find((each) => types.includes(TYPES[each]));
  const subject = signed.credentialSubject;
  const consent = subject?.hasConsent ?? subject?.providedConsent;
  const recipient = consent?.isProvidedTo ?? consent?.isProvidedToPerson ?? consent?.isProvidedToController;
  const requester = kind === 'request' ? subject?.id : recipient;
  if (!kind || !subject || !consent || !requester) throw new TypeError('This is no access request, grant or denial.');
  return {
    id: signed.id,
    kind,
    issuer: signed.issuer,
    requester,
    owner: kind === 'request' ? consent.isConsentForDataSubject : subject.id,
    resources: listOf(consent.forPersonalData),
    modes: listOf(consent.mode).map((mode) => localName(mode).toLowerCase() as GrantMode),
    purposes: listOf(consent.forPurpose),
    inherit: String(consent.inherit) !== 'false',
    issuedAt: new Date(signed.issuanceDate),
    expiresAt: signed.expirationDate === undefined ? undefined : new Date(signed.expirationDate),
    request: consent.verifiedRequest ?? consent.request,
    signed,
  };
}

/** The body that asks the issuer to sign. `parties` has the members of the consent that say who it is for. */
export function draftCredential(kind: CredentialKind, terms: Terms, parties: Consent): object {
  const consent = {
    ...parties,
    hasStatus: `https://w3id.org/GConsent#ConsentStatus${STATUSES[kind]}`,
    mode: terms.modes.map((mode) => {
      if (!Object.hasOwn(MODES, mode)) throw new TypeError(`A grant can give read, append or write, but not ${mode}.`);
      return MODES[mode];
    }),
    forPersonalData: terms.resources,
    forPurpose: terms.purposes?.length ? terms.purposes : undefined,
    inherit: terms.inherit,
  };
  return {
    credential: {
      '@context': [CREDENTIALS_CONTEXT, 'https://schema.inrupt.com/credentials/v2.jsonld'],
      type: ['VerifiableCredential', TYPES[kind]],
      expirationDate: terms.expiresAt?.toISOString(),
      credentialSubject: { [kind === 'request' ? 'hasConsent' : 'providedConsent']: consent },
    },
  };
}
