import { randomBytes } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCertificates } from './certificates.js';
import type { Environment } from './command.js';
import { startProgram } from './outside-program.js';
import { freePort } from './scratch.js';
import { cachedTool, runIn } from './tool-cache.js';

const VERSION = '4.4.0';
const POM = `<project><modelVersion>4.0.0</modelVersion>
  <groupId>podstead</groupId><artifactId>kafka</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>org.apache.kafka</groupId><artifactId>kafka_2.13</artifactId><version>${VERSION}</version>
  </dependency></dependencies></project>`;
const QUICK_START = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];

export interface KafkaServer {
  /** The settings that point Podstead at it. */
  readonly environment: Environment;
  /** Kills the broker, and keeps its data. */
  kill(): Promise<void>;
  restart(): Promise<void>;
  stop(): Promise<void>;
}

/** One Apache Kafka broker that demands TLS and SASL. Maven fetches it on first use, and it needs Java 17. */
export async function startKafka(): Promise<KafkaServer> {
  const jars = await cachedTool(`kafka-${VERSION}`, (draft) => {
    writeFileSync(join(draft, 'pom.xml'), POM);
    return runIn(draft, 'mvn', [
      '--batch-mode',
      '--quiet',
      'dependency:copy-dependencies',
      `-DoutputDirectory=${draft}`,
    ]);
  });
  const { directory, caFile, certFile, keyFile } = await createCertificates();
  const [port, controllerPort, brokerPort] = [await freePort(), await freePort(), await freePort()];
  const password = randomBytes(12).toString('hex');
  const config = join(directory, 'server.properties');
  writeFileSync(join(directory, 'keystore.pem'), readFileSync(keyFile, 'utf8') + readFileSync(certFile, 'utf8'));
  const listeners = `SASL_SSL://127.0.0.1:${port},PLAINTEXT://127.0.0.1:${brokerPort}`;
  writeFileSync(
    config,
    `process.roles=broker,controller
    node.id=1
    log.dirs=${join(directory, 'data')}
    controller.quorum.voters=1@127.0.0.1:${controllerPort}
    controller.listener.names=CONTROLLER
    listeners=${listeners},CONTROLLER://127.0.0.1:${controllerPort}
    advertised.listeners=${listeners}
    listener.security.protocol.map=SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
    ssl.keystore.type=PEM
    ssl.keystore.location=${join(directory, 'keystore.pem')}
    sasl.enabled.mechanisms=PLAIN
    listener.name.sasl_ssl.plain.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required user_podstead="${password}";
    offsets.topic.replication.factor=1
    offsets.topic.num.partitions=1
    group.initial.rebalance.delay.ms=0
    broker.session.timeout.ms=3000
    broker.heartbeat.interval.ms=500
    log.cleaner.dedupe.buffer.size=2097152`,
  );
  const java = [...QUICK_START, '-cp', join(jars, '*')];
  await runIn(directory, 'java', [
    ...java,
    'kafka.tools.StorageTool',
    'format',
    '-t',
    randomBytes(16).toString('hex').slice(0, 22),
    '-c',
    config,
  ]);
  const launch = (): ReturnType<typeof startProgram> => startProgram('java', [...java, 'kafka.Kafka', config], port);
  let broker = await launch();

  return {
    environment: {
      PODSTEAD_KAFKA_BROKERS: `localhost:${port}`,
      PODSTEAD_KAFKA_TLS: 'true',
      PODSTEAD_KAFKA_CA_FILE: caFile,
      PODSTEAD_KAFKA_USERNAME: 'podstead',
      PODSTEAD_KAFKA_PASSWORD: password,
    },
    kill: () => broker.kill(),
    async restart() {
      broker = await launch();
    },
    async stop() {
      await broker.kill();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
