import {
  CommandRun,
  freePort,
  podstead,
  startKafka,
  temporaryDirectory,
  TestServer,
  type Environment,
  type UserCredentials,
} from '@podstead/testing';
import { randomBytes } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeDocuments } from '../workloads/pod-workloads.js';
import { loggedIn, type User } from '../workloads/user.js';
import type { Target } from './target.js';

/** `podstead serve` as it comes: the embedded PostgreSQL, durable commits, replay checks and audited reads. */
export class EmbeddedPodstead implements Target {
  owner!: User;
  private run!: CommandRun;
  private readonly dataDir = temporaryDirectory();

  private constructor(
    private readonly port: number,
    private readonly environment: Environment,
  ) {}

  static async start(accessControl: 'wac' | 'acp', environment: Environment = {}): Promise<EmbeddedPodstead> {
    const server = new EmbeddedPodstead(await freePort(), environment);
    await server.launch();
    server.owner = await server.addUser(accessControl);
    await writeDocuments(server.owner);
    return server;
  }

  get pid(): number | undefined {
    return this.run.child.pid;
  }

  get databaseUrl(): string {
    const read = (name: string): string => readFileSync(join(this.dataDir, 'postgres', name), 'utf8');
    return `postgres://podstead:${read('podstead-password')}@127.0.0.1:${read('postmaster.pid').split('\n')[3] ?? ''}/postgres`;
  }

  async addUser(accessControl = 'acp'): Promise<User> {
    const name = `user-${randomBytes(4).toString('hex')}`;
    const options = ['--access-control', accessControl, '--with-credentials', '--json', '--data-dir', this.dataDir];
    const credentials = JSON.parse((await podstead(['user', 'add', name, ...options])).stdout) as UserCredentials;
    return loggedIn(credentials);
  }

  async halt(): Promise<void> {
    await this.run.stop();
  }

  async launch(): Promise<void> {
    this.run = new CommandRun(['serve', '--port', String(this.port), '--data-dir', this.dataDir], this.environment);
    await this.run.printed(/Podstead is running/);
  }

  async stop(): Promise<void> {
    await this.halt();
    rmSync(this.dataDir, { recursive: true });
  }
}

/** The load goes straight to one replica of storage. An ingress would not share these cores. */
export async function startSeparateServices(): Promise<Target & { readonly storageOrigin: string }> {
  const kafka = await startKafka();
  const server = await TestServer.start(kafka.environment);
  const owner = await server.addUser();
  await writeDocuments(owner);
  return {
    owner,
    storageOrigin: `http://127.0.0.1:${server.cluster?.of('storage')[0]?.port ?? 0}`,
    async stop() {
      await server.stop();
      await kafka.stop();
    },
  };
}
