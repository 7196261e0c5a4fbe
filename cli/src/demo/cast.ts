import { Authenticator, Grants, Resources, type Account, type ClientCredentials } from '@podstead/client';
import { randomBytes } from 'node:crypto';
import { AdminClient } from '../admin/admin-client.js';
import type { RunningServer } from '../serving/server.js';

export interface Person {
  readonly name: string;
  readonly webId: string;
  readonly pod: string;
  readonly account: Account;
  readonly resources: Resources;
  readonly grants: Grants;
}

/** The made-up people of the demo. They share one password, which is new at each run. */
export class Cast {
  readonly password = randomBytes(6).toString('hex');

  private constructor(
    readonly baseUrl: string,
    readonly admin: AdminClient,
    private readonly authenticator: Authenticator,
  ) {}

  static async open({ baseUrl, url, adminToken }: RunningServer): Promise<Cast> {
    return new Cast(baseUrl, new AdminClient({ url, adminToken }), await Authenticator.open());
  }

  async add(name: string, displayName: string): Promise<Person> {
    const user = { name, displayName, password: this.password, withCredentials: true };
    const added = await this.admin.json<ClientCredentials & { pod: string }>('POST', '/admin/users', user);
    const account = await this.authenticator.logIn(added).getOrThrow();
    const { webId } = account;
    return { name, webId, pod: added.pod, account, resources: new Resources(account), grants: new Grants(account) };
  }
}
