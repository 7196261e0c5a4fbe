import { setting, type SettingGroup, type ValuesOf } from '../model/setting.js';
import {
  choice,
  duration,
  flag,
  fromText,
  httpUrl,
  integer,
  listOf,
  origin,
  text,
  type ValueType,
} from '../model/value-types.js';
import { usesKafka, type BrokerSettings } from './kafka.js';

const SERVICES = ['identity', 'storage', 'authorization', 'access-grant', 'notification', 'audit', 'wallet'] as const;
const service = choice(...SERVICES);

function perService(
  what: string,
  value: ValueType<string>,
): ValueType<readonly (readonly [(typeof SERVICES)[number], string])[]> {
  return listOf(
    fromText(`SERVICE=${what}`, (entry) => {
      const [, name, rest] = /^([^=]+)=(.+)$/.exec(entry) ?? [];
      const pair = [service.schema.safeParse(name).data, value.schema.safeParse(rest).data] as const;
      return pair[0] === undefined || pair[1] === undefined ? undefined : ([pair[0], pair[1]] as const);
    }),
  );
}

const settings = {
  services: setting(listOf(service), {
    default: SERVICES.join(','),
    doc: 'The services that this process runs. The arguments of `podstead serve` set it too.',
  }),
  production: setting(flag, {
    default: 'false',
    doc: 'Refuse to start without an https base URL, the secrets, an S3 store and an explicit client allow list for grants.',
  }),
  internalPort: setting(integer(1, 65535), {
    doc: 'The port for `/metrics` and for calls between services. Never expose it. If unset, there is none.',
  }),
  serviceUrls: setting(perService('URL', origin), {
    default: '',
    doc: 'Where the internal port of each other service is.',
  }),
  serviceKeys: setting(perService('KEY', text), {
    default: '',
    secret: true,
    doc: 'The private key of each service in this process, from `podstead secrets`.',
  }),
  servicePublicKeys: setting(perService('KEY', text), {
    default: '',
    doc: 'The public key of every service. List a service twice while you replace its key.',
  }),
  serviceCallTimeout: setting(duration, {
    default: 'PT10S',
    doc: 'How long another service may take to begin its answer.',
  }),
  internalCaFile: setting(text, { doc: 'Turns on mutual TLS for the internal port: the authority to trust, as PEM.' }),
  internalCertFile: setting(text, { doc: "This process's certificate, as server and as client." }),
  internalKeyFile: setting(text, { doc: 'The private key of that certificate.' }),
  otlpEndpoint: setting(httpUrl, {
    aliases: ['OTEL_EXPORTER_OTLP_ENDPOINT'],
    doc: 'An OpenTelemetry collector that takes traces as OTLP over HTTP. `OTEL_TRACES_SAMPLER` chooses which are sent.',
  }),
};

type Values = Partial<ValuesOf<typeof settings>> &
  BrokerSettings &
  Readonly<Partial<Record<'baseUrl' | 'databaseUrl' | 'adminToken' | 'auditSigningKey' | 's3Bucket', string>>> & {
    readonly grantClientAllowList?: unknown;
  };
type NameOf = (key: string) => string;

function* separateProcessMistakes(values: Values, nameOf: NameOf): Iterable<string> {
  const { services = SERVICES, serviceUrls = [], serviceKeys = [], servicePublicKeys = [] } = values;
  const others = SERVICES.filter((name) => !services.includes(name));
  if (others.length === 0) return;
  const reason = 'when services run in separate processes.';
  for (const key of ['baseUrl', 'databaseUrl', 'adminToken', 'internalPort'] as const) {
    if (values[key] === undefined) yield `${nameOf(key)} is needed ${reason}`;
  }
  if (!usesKafka(values)) yield `${nameOf('kafkaBrokers')} is needed ${reason}`;
  const needs = [
    ['serviceUrls', serviceUrls, others],
    ['serviceKeys', serviceKeys, services],
    ['servicePublicKeys', servicePublicKeys, SERVICES],
  ] as const;
  for (const [key, entries, names] of needs) {
    const missing = names.filter((name) => !entries.some(([each]) => each === name));
    if (missing.length > 0) yield `${nameOf(key)} needs an entry for ${missing.join(', ')}.`;
  }
}

function* tlsMistakes(
  { internalCaFile, internalCertFile, internalKeyFile, serviceUrls = [] }: Values,
  nameOf: NameOf,
): Iterable<string> {
  const given = [internalCaFile, internalCertFile, internalKeyFile].filter((file) => file !== undefined).length;
  if (given === 0) return;
  if (given < 3)
    yield `${['internalCaFile', 'internalCertFile', 'internalKeyFile'].map(nameOf).join(', ')} go together.`;
  if (serviceUrls.some(([, url]) => url.startsWith('http:')))
    yield `With mutual TLS, ${nameOf('serviceUrls')} must be https URLs.`;
}

function* productionMistakes(values: Values, nameOf: NameOf): Iterable<string> {
  const { production, baseUrl, services = SERVICES } = values;
  if (!production) return;
  if (!baseUrl?.startsWith('https:')) yield `${nameOf('baseUrl')} must be an https origin in production.`;
  const needed = [
    'adminToken',
    'databaseUrl',
    'grantClientAllowList',
    ...(services.includes('audit') ? (['auditSigningKey'] as const) : []),
    ...(services.includes('storage') ? (['s3Bucket'] as const) : []),
  ] as const;
  for (const key of needed) if (values[key] === undefined) yield `${nameOf(key)} is needed in production.`;
}

export const distribution = {
  title: 'Separate services',
  process: settings,
  tenant: {
    rateLimit: setting(integer(1), {
      doc: 'How many requests a second each process takes for the tenant before it answers 429. If unset, any number.',
    }),
  },
  *check(values: Values, nameOf: NameOf): Iterable<string> {
    for (const mistakes of [separateProcessMistakes, tlsMistakes, productionMistakes]) yield* mistakes(values, nameOf);
  },
} satisfies SettingGroup;
