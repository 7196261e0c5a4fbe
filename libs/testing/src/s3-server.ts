import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from './command.js';
import { condaProgram } from './conda-program.js';
import { eventually } from './eventually.js';
import { startProgram } from './outside-program.js';
import { freePort, temporaryDirectory } from './scratch.js';

const SEAWEEDFS = { name: 'seaweedfs', version: '4.18', command: 'weed', versionArgument: 'version' };
const BUCKET = 'podstead';
const READY_DEADLINE_MS = 120_000;

export interface S3Server {
  readonly endpoint: string;
  /** It exists, and is empty. */
  readonly bucket: string;
  /** The settings that point Podstead at it, with a key for that bucket alone. */
  readonly environment: Environment;
  stop(): Promise<void>;
}

interface AccessKey {
  readonly accessKey: string;
  readonly secretKey: string;
}

const newKey = (accessKey: string): AccessKey => ({ accessKey, secretKey: randomBytes(16).toString('hex') });

type Options = Record<string, string | number | boolean>;

async function serverOptions(directory: string, s3Port: number): Promise<Options> {
  const options: Options = {
    dir: directory,
    ip: '127.0.0.1',
    'ip.bind': '127.0.0.1',
    'master.telemetry': false,
    // A lone master need not wait for an election.
    'master.peers': 'none',
    'master.volumeSizeLimitMB': 1024,
    'volume.max': 64,
    'volume.minFreeSpace': '100MiB',
    'filer.localSocket': join(directory, 'filer.sock'),
    s3: true,
    's3.config': join(directory, 'identities.json'),
    's3.localSocket': join(directory, 's3.sock'),
    's3.port': s3Port,
    's3.port.grpc': await freePort(),
    's3.port.iceberg': 0,
  };
  for (const part of ['master', 'volume', 'filer']) {
    options[`${part}.port`] = await freePort();
    options[`${part}.port.grpc`] = await freePort();
  }
  return options;
}

/** No option moves these, and a killed server leaves them behind. */
const grpcSockets = (options: Options): string[] =>
  ['master', 'volume', 'filer', 's3'].map(
    (part) => `/tmp/seaweedfs-${part}-grpc-${String(options[`${part}.port.grpc`])}.sock`,
  );

/** The gateway listens before the parts behind it are ready, so this also waits until an object can be stored. */
async function createBucket(endpoint: string, { accessKey, secretKey }: AccessKey): Promise<void> {
  // The SDK is slow to load, and few tests need it.
  const { S3 } = await import('@aws-sdk/client-s3');
  const credentials = { accessKeyId: accessKey, secretAccessKey: secretKey };
  const client = new S3({ endpoint, forcePathStyle: true, region: 'us-east-1', credentials });
  const probe = { Bucket: BUCKET, Key: 'probe' };
  try {
    await eventually(() => client.createBucket({ Bucket: BUCKET }), READY_DEADLINE_MS);
    // A new master takes one write, and holds back the next until it is 15 seconds old.
    for (const Body of ['first', 'next'])
      await eventually(() => client.putObject({ ...probe, Body }), READY_DEADLINE_MS);
    await client.deleteObject(probe);
  } finally {
    client.destroy();
  }
}

/** SeaweedFS on loopback, with its telemetry off. It checks the signature of each request. */
export async function startS3Server(): Promise<S3Server> {
  const command = await condaProgram(SEAWEEDFS);
  const directory = temporaryDirectory();
  const [admin, user] = [newKey('admin'), newKey('podstead')];
  const identities = [
    { name: 'admin', credentials: [admin], actions: ['Admin'] },
    { name: 'podstead', credentials: [user], actions: ['Read', 'Write', 'List'].map((verb) => `${verb}:${BUCKET}`) },
  ];
  writeFileSync(join(directory, 'identities.json'), JSON.stringify({ identities }));
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const options = await serverOptions(directory, port);
  const flags = Object.entries(options).map(([name, value]) => `-${name}=${String(value)}`);
  const program = await startProgram(command, ['server', ...flags], port, directory);
  const stop = async (): Promise<void> => {
    await program.kill();
    for (const path of [directory, ...grpcSockets(options)]) rmSync(path, { recursive: true, force: true });
  };
  await createBucket(endpoint, admin).catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  const environment = {
    PODSTEAD_S3_BUCKET: BUCKET,
    PODSTEAD_S3_ENDPOINT: endpoint,
    PODSTEAD_S3_ACCESS_KEY_ID: user.accessKey,
    PODSTEAD_S3_SECRET_ACCESS_KEY: user.secretKey,
  };
  return { endpoint, bucket: BUCKET, environment, stop };
}
