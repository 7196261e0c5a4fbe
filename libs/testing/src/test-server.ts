import { freePort } from '@podstead/embedded-database';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommandRun, podstead, type CommandResult, type Environment } from './command.js';
import { createDatabase } from './databases.js';
import { logIn, type TestSession, type UserCredentials } from './session.js';

export { freePort };

export interface TestUser extends UserCredentials, TestSession {
  readonly name: string;
  readonly password: string;
}

export interface NewUser {
  readonly name?: string;
  readonly accessControl?: 'acp' | 'wac';
  readonly tenant?: string;
}

export function temporaryDirectory(): string {
  return mkdtempSync(join(tmpdir(), 'podstead-test-'));
}

/** The built `podstead serve`, as a process of its own with a database of its own. */
export class TestServer {
  readonly adminToken = randomBytes(16).toString('hex');
  readonly dataDir = temporaryDirectory();
  run!: CommandRun;

  private constructor(
    /** The base URL, with no final slash. */
    readonly url: string,
    readonly databaseUrl: string,
    private environment: Environment,
  ) {}

  /** `environment` holds settings. It may be made from the base URL. */
  static async start(environment: Environment | ((url: string) => Environment) = {}): Promise<TestServer> {
    const url = `http://localhost:${await freePort()}`;
    const server = new TestServer(
      url,
      await createDatabase(),
      typeof environment === 'function' ? environment(url) : environment,
    );
    await server.launch();
    return server;
  }

  /** What it has logged since its last start. */
  get logs(): Record<string, unknown>[] {
    const lines = this.run.stdout.split('\n').slice(0, -1);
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
    await this.run.stop(signal);
    this.environment = { ...this.environment, ...environment };
    await this.launch();
  }

  async stop(): Promise<void> {
    await this.run.stop();
    rmSync(this.dataDir, { recursive: true, force: true });
  }

  private async launch(): Promise<void> {
    this.run = new CommandRun(['serve'], {
      PODSTEAD_PORT: new URL(this.url).port,
      PODSTEAD_DATA_DIR: this.dataDir,
      PODSTEAD_DATABASE_URL: this.databaseUrl,
      PODSTEAD_ADMIN_TOKEN: this.adminToken,
      ...this.environment,
    });
    await this.run.printed(/Podstead is running/);
  }
}
