import { z } from 'zod';
import { inHours, inSeconds } from '../model/aliases.js';
import { setting, type SettingGroup } from '../model/setting.js';
import {
  choice,
  duration,
  fromText,
  httpUrl,
  integer,
  listOf,
  origin,
  text,
  type ValueType,
} from '../model/value-types.js';

function allowList(item: ValueType<string>, expected: string): ValueType<'any' | readonly string[]> {
  const keyword = choice('any', 'none').schema.transform((word) => (word === 'any' ? word : []));
  return {
    expected: `Any, None or a comma-separated list of ${expected}`,
    schema: z.union([keyword, listOf(item).schema]),
  };
}

const clientList = allowList(text, 'client IDs');
const mongoUrl = fromText('a connection string such as mongodb://user:password@host:27017', (value) =>
  /^mongodb(\+srv)?:\/\/./.test(value) ? value : undefined,
);
const mongoName = fromText('a MongoDB database name', (value) => (/^[\w-]{1,63}$/.test(value) ? value : undefined));

const AGENT_PATHS = ['isProvidedTo', 'isProvidedToPerson', 'isProvidedToController'].map(
  (member) => `/credentialSubject/providedConsent/${member}`,
);

interface Checked {
  readonly grantIssuer: string | undefined;
  readonly baseUrl: string | undefined;
  readonly port: number;
  readonly grantMaxDuration: number;
}

export const accessGrant = {
  title: 'Access grants',
  process: {
    grantIssuer: setting(origin, {
      aliases: ['INRUPT_VC_ISSUER'],
      doc: "The issuer of the first tenant's credentials. It is always the base URL, and any other value is an error.",
    }),
    grantMongodbUrl: setting(mongoUrl, {
      secret: true,
      aliases: ['QUARKUS_MONGODB_CONNECTION_STRING'],
      doc: 'Keeps credentials and status lists in this MongoDB server in place of PostgreSQL. Those already issued are not moved.',
    }),
    grantMongodbDatabase: setting(mongoName, {
      default: 'vc',
      aliases: ['INRUPT_VC_MONGODB_DATABASE'],
      doc: 'The database to use on the MongoDB server.',
    }),
    grantSigningQueueSize: setting(integer(2), {
      default: '2000',
      doc: 'How many credentials may wait to be signed or checked. One agent may fill half of the places.',
    }),
    grantSigningTimeout: setting(duration, {
      default: 'PT20S',
      doc: 'The longest that signing or checking one credential may take, not counting its wait in the queue.',
    }),
    jsonldCacheSize: setting(integer(0, 100_000), {
      default: '100',
      aliases: ['INRUPT_JSONLD_CACHE_SIZE'],
      doc: 'How many contexts that were fetched for `/issue` are kept.',
    }),
  },
  tenant: {
    grantClientAllowList: setting(clientList, {
      aliases: ['INRUPT_VC_CLIENT_ID_ALLOW_LIST_SOLIDACCESSGRANT'],
      doc: 'The apps that may issue and revoke grants and denials.',
    }),
    requestClientAllowList: setting(clientList, {
      aliases: ['INRUPT_VC_CLIENT_ID_ALLOW_LIST_SOLIDACCESSREQUEST'],
      doc: 'The apps that may issue and cancel access requests.',
    }),
    credentialClientAllowList: setting(clientList, {
      default: 'Any',
      aliases: ['INRUPT_VC_CLIENT_ID_ALLOW_LIST'],
      doc: 'Applies wherever the allow list for grants, or that for requests, is unset.',
    }),
    grantMaxDuration: setting(duration, {
      default: 'P365D',
      aliases: ['INRUPT_VC_MAX_DURATION'],
      doc: 'How long a request, grant or denial may last. One with a later expiry, or with none, gets this.',
    }),
    grantStatusListIdLength: setting(integer(1, 64), {
      default: '4',
      aliases: ['INRUPT_VC_STATUS_LIST_ID_LENGTH'],
      doc: 'The number of letters and digits in the name of a new status list. It can be changed at any time.',
    }),
    grantQueryAgentPaths: setting(listOf(choice(...AGENT_PATHS)), {
      default: AGENT_PATHS.join(','),
      aliases: ['INRUPT_VC_QUERY_AGENT_PATHS'],
      doc: 'Where a grant or denial must name its recipient for `/query` and `/derive` to show it to them.',
    }),
    grantQueryPropertyLimit: setting(integer(1), {
      default: '16',
      aliases: ['INRUPT_VC_QUERY_PROPERTY_LIMIT'],
      doc: 'The most properties in the example of a `/derive` call. A whole signed credential is always accepted.',
    }),
    grantIssuerName: setting(text, {
      aliases: ['INRUPT_VC_ISSUER_NAME'],
      doc: "The name in the issuer's document. If unset, the tenant's name.",
    }),
    grantIssuerDescription: setting(text, {
      aliases: ['INRUPT_VC_ISSUER_DESCRIPTION'],
      doc: "The description in the issuer's document.",
    }),
    grantIssuerTerms: setting(httpUrl, {
      aliases: ['INRUPT_VC_ISSUER_TOS'],
      doc: "The terms of service to which the issuer's document links.",
    }),
    jsonldContextAllowList: setting(allowList(httpUrl, 'URLs'), {
      default: 'None',
      aliases: ['INRUPT_JSONLD_CONTEXT_ALLOW_LIST'],
      doc: 'JSON-LD contexts that `/issue` may fetch. Those of issued credentials are built in, and the ODRL context needs no entry.',
    }),
    jsonldContextDenyList: setting(listOf(httpUrl), {
      default: '',
      aliases: ['INRUPT_JSONLD_CONTEXT_DENY_LIST'],
      doc: 'JSON-LD contexts that `/issue` never fetches. It wins over the allow list.',
    }),
    jsonldCacheDuration: setting(duration, {
      default: 'PT6H',
      aliases: [inHours('INRUPT_JSONLD_CACHE_HOURS')],
      doc: 'How long a context that was fetched for `/issue` is kept.',
    }),
    jsonldTimeout: setting(duration, {
      default: 'PT10S',
      aliases: [inSeconds('INRUPT_JSONLD_HTTP_TIMEOUT')],
      doc: 'How long fetching a context for `/issue` may take.',
    }),
    jsonldMaxRedirects: setting(integer(0, 100), {
      default: '10',
      aliases: ['INRUPT_JSONLD_HTTP_MAX_REDIRECTS'],
      doc: 'How many redirects fetching a context for `/issue` may follow.',
    }),
  },
  *check({ grantIssuer, baseUrl, port, grantMaxDuration }: Checked, nameOf: (key: string) => string): Iterable<string> {
    const issuer = baseUrl ?? `http://localhost:${port}`;
    if ((grantIssuer ?? issuer) !== issuer) {
      yield `${nameOf('grantIssuer')} must be ${issuer} or unset: the access grant service is at the base URL.`;
    }
    if (grantMaxDuration === 0) yield `${nameOf('grantMaxDuration')} must be longer than zero.`;
  },
} satisfies SettingGroup;
