import { readTextFile, type Settings } from '@podstead/config';
import type { Logger } from '@podstead/logging';
import type { Topic } from '@podstead/service-contracts';
import kafkajs, { type Admin, type Consumer, type Kafka, type KafkaConfig, type Message, type Producer } from 'kafkajs';
import './idle-timer.js';

export const TOPICS: readonly Topic[] = ['audit', 'resource'];
/** On a dead letter and its replay: the service that failed on it. The others have handled it already. */
export const FOR_SERVICE_HEADER = 'podstead-for';

/** Below the broker's default limit for one batch. */
const MAX_SEND_BYTES = 900_000;
const ALL_REPLICAS = -1;

function security(settings: Settings): Pick<KafkaConfig, 'ssl' | 'sasl'> {
  const { kafkaTls, kafkaSaslMechanism: mechanism, kafkaUsername: username, kafkaPassword: password = '' } = settings;
  const read = (path: string | undefined, what: string): string | undefined => path && readTextFile(path, what);
  return {
    ssl: kafkaTls && {
      ca: read(settings.kafkaCaFile, "Kafka's certificate authority"),
      cert: read(settings.kafkaCertFile, 'The certificate for Kafka'),
      key: read(settings.kafkaKeyFile, 'The private key for Kafka'),
    },
    sasl: username === undefined ? undefined : { mechanism: mechanism as 'plain', username, password },
  };
}

/** One topic and its dead-letter topic, on the brokers that are configured for it. */
export class Channel {
  readonly name: string;
  readonly deadLetterName: string;
  readonly admin: Admin;
  private readonly kafka: Kafka;
  private readonly producer: Producer;
  private connecting: Promise<void> | undefined;

  constructor(
    topic: Topic,
    private readonly settings: Settings,
    logger?: Logger,
  ) {
    const own = topic === 'audit' ? settings.kafkaAuditBrokers : settings.kafkaResourceBrokers;
    this.name = `${settings.kafkaTopicPrefix}.${topic}`;
    this.deadLetterName = `${this.name}.dead-letter`;
    this.kafka = new kafkajs.Kafka({
      clientId: 'podstead',
      brokers: [...(own.length > 0 ? own : settings.kafkaBrokers)],
      ...security(settings),
      connectionTimeout: 10_000,
      // The relay and the consumers have patient retries of their own.
      retry: { retries: 2, initialRetryTime: 200 },
      logLevel: kafkajs.logLevel.WARN,
      logCreator:
        () =>
        ({ log }) =>
          logger?.debug({ kafka: log.error as unknown }, log.message),
    });
    this.admin = this.kafka.admin();
    this.producer = this.kafka.producer({
      allowAutoTopicCreation: false,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    });
  }

  /** Connects, and creates the topics if they are missing. After a failure, the next call tries again. */
  ready(): Promise<void> {
    this.connecting ??= this.connect().catch((error: unknown) => {
      this.connecting = undefined;
      throw error;
    });
    return this.connecting;
  }

  async send(topic: string, messages: readonly Message[]): Promise<void> {
    await this.ready();
    let batch: Message[] = [];
    let size = 0;
    for (const message of messages) {
      const length = (message.value?.length ?? 0) + 100;
      if (batch.length > 0 && size + length > MAX_SEND_BYTES) {
        await this.producer.send({ topic, messages: batch, acks: ALL_REPLICAS });
        [batch, size] = [[], 0];
      }
      batch.push(message);
      size += length;
    }
    if (batch.length > 0) await this.producer.send({ topic, messages: batch, acks: ALL_REPLICAS });
  }

  groupId(reader: string): string {
    return `${this.name}.${reader}`;
  }

  consumer(reader: string): Consumer {
    return this.kafka.consumer({
      groupId: this.groupId(reader),
      allowAutoTopicCreation: false,
      // How long the partitions of a killed replica lie idle.
      sessionTimeout: 10_000,
      heartbeatInterval: 2000,
      maxWaitTimeInMs: 1000,
      retry: { retries: 2, initialRetryTime: 200, restartOnFailure: () => Promise.resolve(false) },
    });
  }

  /** For each partition with unread messages, the offset at its end and how many they are. */
  async unread(reader: string, topic: string): Promise<{ partition: number; end: number; count: number }[]> {
    await this.ready();
    const [ends, [read]] = await Promise.all([
      this.admin.fetchTopicOffsets(topic),
      this.admin.fetchOffsets({ groupId: this.groupId(reader), topics: [topic] }),
    ]);
    return ends
      .map(({ partition, high, low }) => {
        const offset = read?.partitions.find((each) => each.partition === partition)?.offset ?? low;
        return { partition, end: Number(high), count: Number(high) - Math.max(Number(offset), Number(low)) };
      })
      .filter(({ count }) => count > 0);
  }

  async close(): Promise<void> {
    await this.connecting?.catch(() => undefined);
    await Promise.allSettled([this.producer.disconnect(), this.admin.disconnect()]);
  }

  private async connect(): Promise<void> {
    const { kafkaPartitions, kafkaRetention } = this.settings;
    await this.admin.connect();
    const existing = await this.admin.listTopics();
    const configEntries = [{ name: 'retention.ms', value: String(kafkaRetention) }];
    const missing = [
      { topic: this.name, numPartitions: kafkaPartitions, configEntries },
      { topic: this.deadLetterName, numPartitions: 1, configEntries },
    ].filter(({ topic }) => !existing.includes(topic));
    if (missing.length > 0) await this.admin.createTopics({ topics: missing, waitForLeaders: false });
    await this.producer.connect();
  }
}
