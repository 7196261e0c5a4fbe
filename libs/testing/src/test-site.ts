import { randomBytes } from 'node:crypto';
import { podstead, type CommandResult } from './command.js';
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

/** One tenant of a running Podstead. */
export abstract class TestSite {
  constructor(
    /** The base URL, with no final slash. */
    readonly url: string,
    readonly adminToken: string,
    readonly tenant = 'default',
  ) {}

  abstract stop(): Promise<void>;

  /** Calls the server as its operator. */
  admin(method: string, path: string, body?: unknown, tenant = this.tenant): Promise<Response> {
    const headers = {
      authorization: `Bearer ${this.adminToken}`,
      'podstead-tenant': tenant,
      'content-type': 'application/json',
    };
    return fetch(this.url + path, { method, headers, body: body === undefined ? null : JSON.stringify(body) });
  }

  /** Runs an administrative command against this server. */
  command(...args: string[]): Promise<CommandResult> {
    const tenant = this.tenant === 'default' ? [] : ['--tenant', this.tenant];
    return podstead([...args, '--url', this.url, ...tenant], { PODSTEAD_ADMIN_TOKEN: this.adminToken });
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
}
