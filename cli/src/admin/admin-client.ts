import { dataDirectoryOf, loadCommandSettings } from '@podstead/config';
import { FIRST_TENANT } from '@podstead/identifiers';
import { errorMessage, OperatorError } from '@podstead/problems';
import type { Command } from 'commander';
import { runningServer, type ServerAddress } from '../serving/data-directory.js';

export interface AdminOptions {
  readonly dataDir?: string;
  readonly url?: string;
  readonly adminToken?: string;
  readonly config?: string;
  readonly tenant?: string;
  readonly json?: boolean;
}

export function withAdminOptions(command: Command): Command {
  return command
    .option('--data-dir <directory>', 'the data directory of the running server')
    .option('--config <file>', "the server's configuration file")
    .option('--url <url>', 'the address of the server, in place of its data directory')
    .option('--admin-token <token>', 'goes with --url (or set PODSTEAD_ADMIN_TOKEN)')
    .option('--tenant <id>', 'the tenant to act on', FIRST_TENANT)
    .option('--json', 'print the result as JSON');
}

function findServer({ dataDir, url, adminToken, config }: AdminOptions): ServerAddress {
  if (url !== undefined && adminToken !== undefined) return { url, adminToken };
  const settings = loadCommandSettings({ flags: { dataDir, adminToken }, environment: process.env, file: config });
  if (url !== undefined) {
    if (settings.adminToken === undefined)
      throw new OperatorError('--url needs --admin-token or PODSTEAD_ADMIN_TOKEN.');
    return { url, adminToken: settings.adminToken };
  }
  const directory = dataDirectoryOf(settings);
  const server = runningServer(directory);
  if (!server)
    throw new OperatorError(
      `No server is running on ${directory}, so start one with "podstead serve" or pass --data-dir.`,
    );
  return server;
}

/** Calls the running server as its operator. */
export class AdminClient {
  private readonly server: ServerAddress;

  constructor(private readonly options: AdminOptions) {
    this.server = findServer(options);
  }

  /** A refusal becomes an `OperatorError` with the server's explanation. */
  async request(
    path: string,
    init: Omit<RequestInit, 'headers'> & { headers?: Record<string, string> } = {},
  ): Promise<Response> {
    const { url, adminToken } = this.server;
    const headers = {
      ...init.headers,
      authorization: `Bearer ${adminToken}`,
      'podstead-tenant': this.options.tenant ?? FIRST_TENANT,
    };
    const response = await fetch(url.replace(/\/$/, '') + path, { ...init, headers }).catch((error: unknown) => {
      throw new OperatorError(
        `The server at ${url} cannot be reached: ${errorMessage((error as Error).cause ?? error)}.`,
      );
    });
    if (response.ok) return response;
    const problem = (await response.json().catch(() => ({}))) as { detail?: string };
    throw new OperatorError(problem.detail ?? `The server answered ${response.status} ${response.statusText}.`);
  }

  async json<Result>(method: string, path: string, body?: unknown): Promise<Result> {
    const content =
      body === undefined ? {} : { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const response = await this.request(path, { method, ...content });
    return (response.status === 204 ? undefined : await response.json()) as Result;
  }

  /** Prints the result as JSON if that was asked for, and otherwise for people. */
  print(result: unknown, forPeople: string): void {
    console.log(this.options.json ? JSON.stringify(result) : forPeople);
  }
}
