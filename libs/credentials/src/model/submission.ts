import { isWebId, type WebId } from '@podstead/identifiers';
import { parseInput, Problem } from '@podstead/problems';
import type { CredentialDraft, CredentialKind, CredentialTerms } from '@podstead/service-contracts';
import { z } from 'zod';
import { valuesOf, type JsonObject } from './json.js';
import {
  expandTerm,
  hasOwnTerm,
  kindOfStatus,
  kindOfType,
  MODE_TERM,
  modeNamed,
  RECIPIENT_ROLES,
  STATUS_TERM,
  type ContextVersion,
} from './vocabulary.js';

const MAX_RESOURCES = 1000;
const MAX_LIST_LENGTH = 100;
const MAX_CUSTOM_FIELDS = 100;
const MAX_TEXT_LENGTH = 8000;

/** A credential that someone wants issued, checked. Everything in it is covered by the signature. */
export interface Submission {
  readonly version: ContextVersion;
  readonly terms: CredentialTerms;
  /** Every agent that it names, with the member that does so. */
  readonly agents: readonly { readonly role: string; readonly webId: WebId }[];
  /** The members of `credentialSubject`, but for its id, as they will be written. */
  readonly claims: JsonObject;
  readonly verifyRequest: boolean;
  readonly issuanceDate: number | undefined;
  readonly expirationDate: number | undefined;
}

const ABSOLUTE_IRI = /^[a-z][a-z0-9+.-]*:[^\p{Cc}\p{Surrogate}\s<>"{}|^`\\]+$/iu;

const text = z.string().max(MAX_TEXT_LENGTH);
const iri = text.regex(ABSOLUTE_IRI, 'must be an absolute URL, with any spaces escaped').transform(expandTerm);
const webId = z.custom<WebId>(isWebId, 'must be a WebID');
const date = z.iso.datetime({ offset: true, error: 'must be a date and time such as 2031-04-05T09:30:00Z' });

function listOf<T>(item: z.ZodType<T>, max = MAX_LIST_LENGTH): z.ZodType<T[]> {
  return z.preprocess(valuesOf, z.array(item).max(max)).transform((values) => [...new Set(values)]);
}

function optional<T>(item: z.ZodType<T>): z.ZodType<T | undefined> {
  return listOf(item, 1).transform(([value]) => value);
}

function term<T>(read: (text: string) => T | undefined, message: string): z.ZodType<T> {
  const known = z.string().refine((value) => read(value) !== undefined, message);
  return known.transform((value) => read(value) as T);
}

const KNOWN_MEMBERS = {
  mode: listOf(term(modeNamed, 'must be Read, Write or Append')),
  hasStatus: optional(term(kindOfStatus, 'must be ConsentStatusRequested, …ExplicitlyGiven, …Denied or …Refused')),
  forPersonalData: listOf(iri, MAX_RESOURCES),
  template: listOf(text.min(1)),
  forPurpose: listOf(iri),
  forProcessing: listOf(iri),
  hasContext: listOf(iri),
  inMedium: listOf(iri),
  inherit: optional(z.union([z.boolean(), z.enum(['true', 'false']).transform((value) => value === 'true')])),
  isConsentForDataSubject: optional(webId),
  isProvidedTo: optional(webId),
  isProvidedToPerson: optional(webId),
  isProvidedToController: optional(webId),
  request: optional(iri),
  verifiedRequest: optional(iri),
};

const consentSchema = z
  .object(KNOWN_MEMBERS)
  .catchall(z.union([text, z.number(), z.boolean()], 'a custom field holds one string, number or boolean'));

type Consent = z.infer<z.ZodObject<typeof KNOWN_MEMBERS>>;

const setByIssuer = z.unknown().optional();
const credentialSchema = z.strictObject({
  '@context': setByIssuer,
  id: setByIssuer,
  issuer: setByIssuer,
  credentialStatus: setByIssuer,
  proof: setByIssuer,
  type: listOf(z.string()),
  issuanceDate: optional(date.transform(Date.parse)),
  expirationDate: optional(date.transform(Date.parse)),
  credentialSubject: z.strictObject({
    id: setByIssuer,
    inbox: optional(iri),
    hasConsent: optional(consentSchema),
    providedConsent: optional(consentSchema),
  }),
});

function demand(condition: unknown, detail: string): asserts condition {
  if (!condition) throw new Problem('bad-request', detail);
}

function customFieldsOf(consent: JsonObject): CredentialTerms['customFields'] {
  const fields = Object.entries(consent).filter(([key]) => !Object.hasOwn(KNOWN_MEMBERS, key));
  demand(fields.length <= MAX_CUSTOM_FIELDS, `A credential may have at most ${MAX_CUSTOM_FIELDS} custom fields.`);
  for (const [key] of fields) {
    // An undefined key would be left out of the signature, and a second spelling would make JSON and RDF disagree.
    demand(iri.safeParse(key).success, `"${key.slice(0, 100)}" is unknown. Name a custom field with an absolute IRI.`);
    demand(!hasOwnTerm(key), `"${key}" is not a custom field. Use its short name.`);
  }
  return Object.fromEntries(fields) as CredentialTerms['customFields'];
}

function checkTypes(types: readonly string[], kind: CredentialKind): void {
  for (const type of types.filter((each) => each !== 'VerifiableCredential')) {
    // Older clients ask for a denial as a grant whose status is denied.
    const fits = kindOfType(type) === kind || (kindOfType(type) === 'grant' && kind === 'denial');
    demand(fits, `The type "${type.slice(0, 100)}" does not fit an access ${kind}.`);
  }
}

function checkShape({ kind, modes, resources, templates, recipients, request }: CredentialTerms): void {
  demand(modes.length > 0, 'Give at least one mode: Read, Write or Append.');
  if (kind === 'request') {
    demand(resources.length + templates.length > 0, 'Name the resources in forPersonalData, or give a template.');
    demand(recipients.length + templates.length > 0, 'Name the owner of the resources in isConsentForDataSubject.');
    demand(request === undefined, 'Only a grant or a denial can link to a request.');
  } else {
    demand(resources.length > 0, 'Name the resources in forPersonalData.');
    demand(recipients.length > 0, 'Name the recipient in isProvidedTo.');
    demand(templates.length === 0, 'Only a request can have a template. Expand it into forPersonalData.');
  }
}

/** As Inrupt's service writes it: short terms, no array around one value, and no empty members. */
function compacted(members: JsonObject): JsonObject {
  const entries = Object.entries(members).map(([key, value]) => [key, valuesOf(value)] as const);
  const present = entries.filter(([, values]) => values.length > 0);
  return Object.fromEntries(present.map(([key, values]) => [key, values.length === 1 ? values[0] : values]));
}

function agentsIn(consent: Consent, roles: readonly AgentRole[]): Submission['agents'] {
  return roles.flatMap((role) => (consent[role] ? [{ role, webId: consent[role] }] : []));
}

const DATA_SUBJECT_ROLES = ['isConsentForDataSubject'] as const;
type AgentRole = (typeof DATA_SUBJECT_ROLES | typeof RECIPIENT_ROLES)[number];

/** Reads the `credential` of a call to `/issue`, whose context has been found to be `version`. */
export function parseSubmission(credential: unknown, version: ContextVersion): Submission {
  const { type, issuanceDate, expirationDate, credentialSubject } = parseInput(credentialSchema, credential);
  const { inbox, hasConsent, providedConsent } = credentialSubject;
  const consent = hasConsent ?? providedConsent;
  demand(consent && !(hasConsent && providedConsent), 'credentialSubject needs either hasConsent or providedConsent.');
  const kind = consent.hasStatus;
  demand(kind, 'The consent needs a hasStatus.');
  demand((kind === 'request') === !!hasConsent, 'ConsentStatusRequested goes with hasConsent, and only that does.');
  checkTypes(type, kind);

  const request = consent.verifiedRequest ?? consent.request;
  demand((consent.request ?? request) === request, 'request and verifiedRequest name different requests.');
  const needsV2 = request !== undefined || consent.template.length > 0;
  demand(version === 'v2' || !needsV2, 'request, verifiedRequest and template need the v2 context.');

  const recipients = agentsIn(consent, kind === 'request' ? DATA_SUBJECT_ROLES : RECIPIENT_ROLES);
  const terms: CredentialTerms = {
    kind,
    recipients: [...new Set(recipients.map((agent) => agent.webId))],
    resources: consent.forPersonalData,
    templates: consent.template,
    modes: consent.mode,
    purposes: consent.forPurpose,
    inherit: consent.inherit ?? true,
    request,
    customFields: customFieldsOf(consent),
  };
  checkShape(terms);

  const mode = terms.modes.map((each) => MODE_TERM[each]);
  // `request` is written beside `verifiedRequest`, since the JavaScript libraries read only the former.
  const written = compacted({ ...consent, mode, hasStatus: STATUS_TERM[kind], request });
  return {
    version,
    terms,
    agents: agentsIn(consent, [...DATA_SUBJECT_ROLES, ...RECIPIENT_ROLES]),
    claims: compacted({ [hasConsent ? 'hasConsent' : 'providedConsent']: written, inbox }),
    verifyRequest: consent.verifiedRequest !== undefined,
    issuanceDate,
    expirationDate,
  };
}

/** A draft goes through the same checks as a credential from an app. */
export function parseDraft(draft: CredentialDraft): Submission {
  const isRequest = draft.kind === 'request';
  const consent = {
    ...draft.customFields,
    mode: draft.modes.map((mode) => MODE_TERM[mode]),
    hasStatus: STATUS_TERM[draft.kind],
    forPersonalData: draft.resources,
    template: draft.templates,
    forPurpose: draft.purposes,
    inherit: draft.inherit,
    [isRequest ? 'isConsentForDataSubject' : 'isProvidedTo']: draft.recipients,
    [draft.verifyRequest ? 'verifiedRequest' : 'request']: draft.request,
  };
  const credentialSubject = { [isRequest ? 'hasConsent' : 'providedConsent']: consent };
  return parseSubmission({ credentialSubject, expirationDate: draft.expiresAt }, 'v2');
}
