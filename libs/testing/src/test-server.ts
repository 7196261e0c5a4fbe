import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { Cluster } from './cluster.js';
import { CommandRun, podstead, type CommandResult, type Environment } from './command.js';
import { createDatabase } from './databases.js';
import { freePort, temporaryDirectory } from './scratch.js';
import { logIn, type TestSession, type UserCredentials } from './session.js';

export interface TestUser extends UserCredentials, TestSession {
  readonly name: string;
  readonly password: string;
}

export interface NewUser {
  readonly name?: string;
  readonly accessControl?: 'acp' | 'wac';
  readonly tenant?: string;
}

/** In the distributed suite, the settings for the Kafka and the S3 store that all its servers share. */
const SHARED_INFRASTRUCTURE = JSON.parse(process.env.TEST_INFRASTRUCTURE ?? 'null') as Environment | null;

/** The built `podstead serve` with a database of its own: one process, or a cluster if its settings name a Kafka. */
export class TestServer {
  readonly adminToken = randomBytes(16).toString('hex');
  readonly dataDir = temporaryDirectory();
  /** The one process. */
  run!: CommandRun;
  cluster: Cluster | undefined;

  private constructor(
    /** The base URL, with no final slash. */
    readonly url: string,
    readonly databaseUrl: string,
    private environment: Environment,
  ) {}

  /** `environment` holds settings. It may be made from the base URL. */
  static async start(environment: Environment | ((url: string) => Environment) = {}): Promise<TestServer> {
    const url = `http://localhost:${await freePort()}`;
    const settings = {
      ...SHARED_INFRASTRUCTURE,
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

  /** Calls the server as its operator. */
  admin(method: string, path: string, body?: unknown, tenant = 'default'): Promise<Response> {
    const headers = {
      authorization: `Bearer ${this.adminToken}`,
      'podstead-tenant': tenant,
      'content-type': 'application/json',
    };
    return fetch(this.url + path, { method, headers, body: body === undefined ? null : JSON.stringify(body) });
  }

  /** Runs an administrative command against this server. */
  command(...args: string[]): Promise<CommandResult> {
    return podstead([...args, '--url', this.url], { PODSTEAD_ADMIN_TOKEN: this.adminToken });
  }

  /** A new user with a pod, signed in with DPoP. */
  async addUser({
    name = `user-${randomBytes(4).toString('hex')}`,
    accessControl,
    tenant,
  }: NewUser = {}): Promise<TestUser> {
    const password = randomBytes(12).toString('hex');
    const response = await this.admin(
      'POST',
      '/admin/users',
      { name, password, accessControl, withCredentials: true },
      tenant,
    );
    if (!response.ok) throw new Error(`The user was not added: ${await response.text()}`);
    const credentials = (await response.json()) as UserCredentials;
    return { ...credentials, ...(await logIn(credentials)), name, password };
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
