import { readConfigFile } from '@podstead/config';
import { SERVICE_NAMES, type ServiceName } from '@podstead/service-contracts';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { CommandRun, podstead, type Environment } from './command.js';
import { freePort } from './scratch.js';
import { startRouter } from './test-router.js';

export interface Replica {
  readonly service: ServiceName;
  readonly index: number;
  readonly port: number;
  readonly internalPort: number;
  run?: CommandRun;
}

const DOUBLED: readonly ServiceName[] = ['storage', 'authorization'];

async function newReplica(service: ServiceName, index: number): Promise<Replica> {
  return { service, index, port: await freePort(), internalPort: await freePort() };
}

/** Every service as its own process, with two replicas of storage and of authorization, behind a router. */
export class Cluster {
  private environment: Environment = {};
  private readonly topicPrefix = `test-${randomBytes(4).toString('hex')}`;
  private stopRouter: (() => void) | undefined;

  private constructor(
    private readonly url: string,
    private readonly directory: string,
    readonly replicas: Replica[],
  ) {}

  static async create(url: string, directory: string): Promise<Cluster> {
    const { status, stderr } = await podstead(['secrets', directory]);
    if (status !== 0) throw new Error(stderr);
    const replicas: Replica[] = [];
    for (const service of SERVICE_NAMES) {
      for (const index of DOUBLED.includes(service) ? [0, 1] : [0]) replicas.push(await newReplica(service, index));
    }
    return new Cluster(url, directory, replicas);
  }

  of(service: ServiceName): Replica[] {
    return this.replicas.filter((replica) => replica.service === service);
  }

  /** All start at once, so their migrations and first keys race as they would in a cluster. */
  async start(environment: Environment): Promise<void> {
    this.environment = environment;
    this.stopRouter = await startRouter(Number(new URL(this.url).port), (service) =>
      this.of(service).map(({ port }) => port),
    );
    await Promise.all(this.replicas.map((replica) => this.launch(replica)));
  }

  async launch(replica: Replica, changes: Environment = {}): Promise<void> {
    replica.run = new CommandRun(['serve', replica.service], { ...this.environmentOf(replica), ...changes });
    await replica.run.printed(/Podstead is running/);
  }

  async add(service: ServiceName): Promise<Replica> {
    const replica = await newReplica(service, this.of(service).length);
    await this.launch(replica);
    this.replicas.push(replica);
    return replica;
  }

  async remove(replica: Replica): Promise<void> {
    this.replicas.splice(this.replicas.indexOf(replica), 1);
    await replica.run?.stop();
  }

  async stop(signal?: NodeJS.Signals): Promise<void> {
    this.stopRouter?.();
    await Promise.all(this.replicas.map(async ({ run }) => run?.stop(signal)));
  }

  /** A replica calls the replicas with its own index, so a test knows which processes a request passes. */
  environmentOf({ service, index, port, internalPort }: Replica): Environment {
    const scheme = this.environment.PODSTEAD_INTERNAL_CA_FILE ? 'https' : 'http';
    const urls = SERVICE_NAMES.map((name) => {
      const callee = this.of(name)[index] ?? this.of(name)[0];
      return `${name}=${scheme}://127.0.0.1:${callee?.internalPort ?? 0}`;
    });
    const secrets = (name: string): Environment => readConfigFile(join(this.directory, `${name}.env`)) as Environment;
    return {
      ...secrets('shared'),
      ...secrets(service),
      PODSTEAD_BASE_URL: this.url,
      PODSTEAD_SERVICE_URLS: urls.join(','),
      PODSTEAD_KAFKA_TOPIC_PREFIX: this.topicPrefix,
      PODSTEAD_KAFKA_PARTITIONS: '2',
      ...this.environment,
      PODSTEAD_PORT: String(port),
      PODSTEAD_INTERNAL_PORT: String(internalPort),
      PODSTEAD_DATA_DIR: join(this.directory, `${service}-${index}`),
    };
  }
}
