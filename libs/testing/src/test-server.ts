import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { Cluster } from './cluster.js';
import { CommandRun, type Environment } from './command.js';
import { createDatabase } from './databases.js';
import { freePort, temporaryDirectory } from './scratch.js';
import { TestSite } from './test-site.js';

/** In the distributed suite, the settings for the Kafka and the S3 store that all its servers share. */
const sharedInfrastructure = (): Environment => JSON.parse(process.env.TEST_INFRASTRUCTURE ?? '{}') as Environment;

/** The built `podstead serve` with a database of its own: one process, or a cluster if its settings name a Kafka. */
export class TestServer extends TestSite {
  readonly dataDir = temporaryDirectory();
  /** The one process. */
  run!: CommandRun;
  cluster: Cluster | undefined;

  private constructor(
    url: string,
    readonly databaseUrl: string,
    private environment: Environment,
  ) {
    super(url, randomBytes(16).toString('hex'));
  }

  /** `environment` holds settings. It may be made from the base URL. */
  static async start(environment: Environment | ((url: string) => Environment) = {}): Promise<TestServer> {
    const url = `http://localhost:${await freePort()}`;
    const settings = {
      ...sharedInfrastructure(),
      ...(typeof environment === 'function' ? environment(url) : environment),
    };
    const server = new TestServer(url, settings.PODSTEAD_DATABASE_URL ?? (await createDatabase()), settings);
    if (settings.PODSTEAD_KAFKA_BROKERS) server.cluster = await Cluster.create(url, server.dataDir);
    await server.launch().catch(async (error: unknown) => {
      await server.stop();
      throw error;
    });
    return server;
  }

  /** What it has logged since its last start. */
  get logs(): Record<string, unknown>[] {
    const lines = (this.cluster?.replicas ?? [this]).flatMap(({ run }) => run?.stdout.split('\n').slice(0, -1) ?? []);
    return lines.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line) as Record<string, unknown>);
  }

  /** Starts again on the same data, with any changed settings. */
  async restart({ signal, environment }: { signal?: NodeJS.Signals; environment?: Environment } = {}): Promise<void> {
    await (this.cluster ?? this.run).stop(signal);
    this.environment = { ...this.environment, ...environment };
    await this.launch();
  }

  async stop(): Promise<void> {
    await (this.cluster ? this.cluster.stop('SIGKILL') : this.run.stop());
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  private async launch(): Promise<void> {
    const environment = {
      PODSTEAD_PORT: new URL(this.url).port,
      PODSTEAD_DATA_DIR: this.dataDir,
      PODSTEAD_DATABASE_URL: this.databaseUrl,
      PODSTEAD_ADMIN_TOKEN: this.adminToken,
      ...this.environment,
    };
    if (this.cluster) return this.cluster.start(environment);
    this.run = new CommandRun(['serve'], environment);
    await this.run.printed(/Podstead is running/);
  }
}
