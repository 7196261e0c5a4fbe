import { family } from '../model/family.js';
import { setting, type SettingGroup, type ValuesOf } from '../model/setting.js';
import { choice, duration, flag, fromText, integer, listOf, text } from '../model/value-types.js';

const brokers = listOf(fromText('HOST:PORT', (value) => (/^[\w.-]+:\d+$/.test(value) ? value : undefined)));
const topicPrefix = fromText('letters, digits, dots and hyphens', (value) =>
  /^[\w.-]{1,100}$/.test(value) ? value : undefined,
);
const channelAliases = (...channels: string[]): string[] =>
  channels.map((name) => `MP_MESSAGING_${name}_BOOTSTRAP_SERVERS`);

const settings = {
  kafkaBrokers: setting(brokers, {
    default: '',
    aliases: ['KAFKA_BOOTSTRAP_SERVERS'],
    doc: 'Where events are published. If empty, the services of one process hand them to each other.',
  }),
  kafkaAuditBrokers: setting(brokers, {
    default: '',
    aliases: channelAliases('OUTGOING_AUDITV1OUT'),
    doc: 'Other brokers for the audit topic.',
  }),
  kafkaResourceBrokers: setting(brokers, {
    default: '',
    aliases: channelAliases('OUTGOING_SOLIDRESOURCE', 'INCOMING_SOLIDRESOURCE'),
    doc: 'Other brokers for the resource topic.',
  }),
  kafkaTopicPrefix: setting(topicPrefix, {
    default: 'podstead',
    doc: 'Starts the names of topics and consumer groups.',
  }),
  kafkaPartitions: setting(integer(1, 1000), { default: '6', doc: 'The partitions of a topic that Podstead creates.' }),
  kafkaRetention: setting(duration, {
    default: 'P7D',
    doc: 'How long a topic that Podstead creates keeps its messages.',
  }),
  kafkaKeys: family(text, {
    secret: true,
    aliases: ['INRUPT_KAFKA_MASTER_KEYS'],
    doc: 'Passwords from which the keys that encrypt events are derived. Keep an old one until its messages have expired.',
  }),
  kafkaActiveKey: setting(text, {
    aliases: ['INRUPT_KAFKA_ACTIVE_KEY_ID'],
    doc: 'The id of the key for new messages. It may be left out while there is only one.',
  }),
  kafkaAuditPassword: setting(text, {
    secret: true,
    aliases: ['INRUPT_KAFKA_AUDITV1EVENTSENCRYPTED_CIPHER_PASSWORD'],
    doc: 'Another way to give a key. Its id is `audit`.',
  }),
  kafkaAuditProducerPassword: setting(text, {
    secret: true,
    aliases: ['INRUPT_KAFKA_AUDITV1EVENTSPRODUCERENCRYPTED_CIPHER_PASSWORD'],
    doc: 'Another way to give a key. Its id is `producer`, and it is preferred to `audit` for new messages.',
  }),
  kafkaTls: setting(flag, { default: 'false', doc: 'Connect to the brokers with TLS.' }),
  kafkaCaFile: setting(text, { doc: "The brokers' certificate authority as PEM, if it is not a public one." }),
  kafkaCertFile: setting(text, { doc: 'A client certificate as PEM, if the brokers ask for one.' }),
  kafkaKeyFile: setting(text, { doc: 'The private key of that certificate.' }),
  kafkaSaslMechanism: setting(choice('plain', 'scram-sha-256', 'scram-sha-512'), {
    default: 'plain',
    aliases: ['KAFKA_SASL_MECHANISM'],
    doc: 'How the user name and password are presented.',
  }),
  kafkaUsername: setting(text, { doc: 'Turns on SASL.' }),
  kafkaPassword: setting(text, { secret: true, doc: 'The SASL password.' }),
};

// A setting whose own value was refused is absent when the checks run.
type Values = Partial<ValuesOf<typeof settings>>;
export type BrokerSettings = Pick<Values, 'kafkaBrokers' | 'kafkaAuditBrokers' | 'kafkaResourceBrokers'>;

export function usesKafka({ kafkaBrokers, kafkaAuditBrokers, kafkaResourceBrokers }: BrokerSettings): boolean {
  return [kafkaBrokers, kafkaAuditBrokers, kafkaResourceBrokers].some((list) => list?.length);
}

/** All passwords by key id, and the id for new messages unless that is ambiguous. */
export function kafkaKeyring(values: Values): { passwords: ReadonlyMap<string, string>; activeId: string | undefined } {
  const named = Object.entries(values.kafkaKeys ?? {});
  const single = Object.entries({ producer: values.kafkaAuditProducerPassword, audit: values.kafkaAuditPassword });
  const passwords = new Map([...named, ...single].filter((entry): entry is [string, string] => entry[1] !== undefined));
  return { passwords, activeId: values.kafkaActiveKey ?? (named.length > 1 ? undefined : [...passwords.keys()][0]) };
}

export const kafka = {
  title: 'Kafka',
  process: settings,
  tenant: {},
  *check(values: Values, nameOf: (key: string) => string): Iterable<string> {
    if (!usesKafka(values)) return;
    const { passwords, activeId } = kafkaKeyring(values);
    if (passwords.size === 0) yield 'Events in Kafka are encrypted, so set PODSTEAD_KAFKA_KEYS_1 to a long password.';
    else if (!passwords.has(activeId ?? ''))
      yield `${nameOf('kafkaActiveKey')} must be one of ${[...passwords.keys()].join(', ')}.`;
    if ([...passwords.keys()].some((id) => !/^\w{1,32}$/.test(id)))
      yield 'The id of a Kafka key has up to 32 letters and digits.';
    if (!values.kafkaBrokers?.length && !(values.kafkaAuditBrokers?.length && values.kafkaResourceBrokers?.length)) {
      yield `${nameOf('kafkaBrokers')} is needed unless both topics have their own brokers.`;
    }
    if (!values.kafkaTls && (values.kafkaCaFile ?? values.kafkaCertFile) !== undefined) {
      yield `Certificates for Kafka need ${nameOf('kafkaTls')}=true.`;
    }
    if ((values.kafkaUsername === undefined) !== (values.kafkaPassword === undefined)) {
      yield `${nameOf('kafkaUsername')} and ${nameOf('kafkaPassword')} go together.`;
    }
  },
} satisfies SettingGroup;
