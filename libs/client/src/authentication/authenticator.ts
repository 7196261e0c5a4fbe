import { exclusively } from '../concurrency/concurrency.js';
import { Observers } from '../concurrency/observers.js';
import { call, HttpError, type Call } from '../model/result.js';
import { memoryStore, type KeyValueStore } from '../stores/key-value-store.js';
import { createAccount, type Account } from './account.js';
import * as provider from './provider.js';
import { changeLogins, type Login, type Registration, type SavedLogins, type Tokens } from './saved-logins.js';
import { confirmedWebId, issuersOf } from './webid.js';

export interface AuthenticatorOptions {
  /** Holds tokens, private keys and client secrets. By default they stay in memory. */
  readonly store?: KeyValueStore;
  /** Accepts providers without https beyond loopback addresses. */
  readonly allowHttp?: boolean;
}

export interface LoginState {
  readonly accounts: readonly Account[];
  /** Undefined only when nobody is logged in. */
  readonly active: Account | undefined;
}

export interface ClientCredentials {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
}

export type LoginOptions = ({ readonly webId: string } | { readonly issuer: string }) & {
  readonly redirectUri: string;
  /** The URL of the app's Client ID Document. Without one, the app registers itself under `appName`. */
  readonly clientId?: string;
  readonly appName?: string;
};

export interface LogoutOptions {
  /** By default, the active account's. */
  readonly webId?: string;
  /** Where the provider's logout page sends the user afterwards. */
  readonly redirectUri?: string;
}

const isFresh = ({ renewAt = Infinity, access }: Tokens, rejected?: string): boolean =>
  Date.now() < renewAt && access !== rejected;

/** Solid-OIDC logins, any number at once. */
export class Authenticator {
  private logins: readonly Login[] = [];
  private current: LoginState = { accounts: [], active: undefined };
  private readonly observers = new Observers<LoginState>();

  private constructor(
    private readonly store: KeyValueStore,
    private readonly allowHttp: boolean,
  ) {}

  /** Restores the logins in the store, without using the network. */
  static async open({ store = memoryStore(), allowHttp = false }: AuthenticatorOptions = {}): Promise<Authenticator> {
    const authenticator = new Authenticator(store, allowHttp);
    await authenticator.change(() => undefined);
    return authenticator;
  }

  /** The same object until something changes. */
  get state(): LoginState {
    return this.current;
  }

  /** Calls the listener after each change of `state`. Returns the function that stops it. */
  subscribe(listener: (state: LoginState) => void): () => void {
    return this.observers.add(listener);
  }

  account(webId: string): Account | undefined {
    return this.current.accounts.find((account) => account.webId === webId);
  }

  async setActive(webId: string): Promise<void> {
    await this.change((saved) => {
      if (!saved.logins.some((login) => login.webId === webId)) throw new Error(`${webId} is not logged in.`);
      saved.active = webId;
    });
  }

  /** Logs in with no browser, for scripts and servers. */
  logIn({ issuer, clientId, clientSecret }: ClientCredentials): Call<Account> {
    return call(async () => {
      if (!clientId || !clientSecret) throw new TypeError('logIn needs a clientId and a clientSecret.');
      const client = { client_id: clientId, client_secret: clientSecret };
      const registration = await provider.register(provider.checkedIssuer(issuer, this.allowHttp), client);
      return this.admit(registration, 'credentials', await provider.redeemCredentials(registration));
    });
  }

  /** Gives the URL to send the user to. They come back to `redirectUri`, where the app calls `completeLogin`. */
  beginLogin(options: LoginOptions): Call<string> {
    return call(async () => {
      const { redirectUri, clientId, appName } = options;
      const issuer = 'webId' in options ? (await issuersOf(options.webId.trim()))[0] : options.issuer.trim();
      const client = clientId === undefined ? provider.publicClient(redirectUri, appName) : { client_id: clientId };
      const registration = await provider.register(provider.checkedIssuer(issuer, this.allowHttp), client);
      // The provider's cookie would otherwise pick the account that is here already.
      const another = this.logins.some(({ server }) => server.issuer === registration.server.issuer);
      const prompt = another ? 'login consent' : 'consent';
      const { pending, url } = await provider.beginCodeFlow(registration, redirectUri, prompt);
      await this.change((saved) => saved.pending.push(pending));
      return url;
    });
  }

  /** Takes the whole URL that the user came back to. The account becomes the active one. */
  completeLogin(callbackUrl: string | URL): Call<Account> {
    return call(async () => {
      const callback = new URL(callbackUrl);
      const pending = await this.change((saved) => {
        const found = saved.pending.find(({ state }) => state === callback.searchParams.get('state'));
        saved.pending = saved.pending.filter((each) => each !== found);
        return found;
      });
      if (!pending) throw new Error('This URL answers no login that was begun with this store in the last hour.');
      return this.admit(pending, 'code', await provider.redeemCode(pending, callback));
    });
  }

  /**
   * Forgets an account, and revokes its refresh token if the provider can be reached.
   * Gives the URL of the provider's logout page, if there is one: send the user there to end that session too.
   */
  async logOut({ webId = this.current.active?.webId, redirectUri }: LogoutOptions = {}): Promise<string | undefined> {
    const login = await this.change((saved) => {
      const found = saved.logins.find((each) => each.webId === webId);
      saved.logins = saved.logins.filter((each) => each !== found);
      return found;
    });
    if (!login) return undefined;
    // The key that the token is bound to is gone, so a failure here leaves nothing usable.
    await provider.revokeTokens(login).catch(() => undefined);
    return provider.endSessionUrl(login, redirectUri);
  }

  async logOutAll(): Promise<void> {
    const logins = await this.change((saved) => saved.logins);
    await Promise.all(logins.map(({ webId }) => this.logOut({ webId })));
  }

  private async admit({ server, client, key }: Registration, flow: Login['flow'], tokens: Tokens): Promise<Account> {
    const webId = await confirmedWebId(tokens, server.issuer);
    const login = { webId, flow, server, client, key, tokens };
    await this.change((saved) => {
      saved.logins = [...saved.logins.filter((other) => other.webId !== webId), login];
      saved.active = webId;
    });
    return this.accountFor(login);
  }

  private accountFor(login: Login): Account {
    return this.account(login.webId) ?? createAccount(login, (rejected) => this.usableLogin(login.webId, rejected));
  }

  private async usableLogin(webId: string, rejected?: string): Promise<Login> {
    const known = this.logins.find((login) => login.webId === webId);
    if (known && isFresh(known.tokens, rejected)) return known;

    // A refresh token may work only once, so one caller renews and the others find its result in the store.
    return exclusively(`renew ${webId}`, async () => {
      const login = await this.change((saved) => saved.logins.find((each) => each.webId === webId));
      if (!login) throw new HttpError(401, `${webId} is logged out.`);
      if (isFresh(login.tokens, rejected)) return login;
      const isSame = ({ key }: Login): boolean => key.d === login.key.d;
      try {
        const renewed = { ...login, tokens: await provider.renewTokens(login) };
        await this.change((saved) => (saved.logins = saved.logins.map((each) => (isSame(each) ? renewed : each))));
        return renewed;
      } catch (error) {
        if (!(error instanceof provider.LoginEnded)) throw error;
        await this.change((saved) => (saved.logins = saved.logins.filter((each) => !isSame(each))));
        throw new HttpError(401, `The login of ${webId} has ended. ${error.message}`);
      }
    });
  }

  private async change<T>(change: (saved: SavedLogins) => T): Promise<T> {
    const [saved, outcome] = await changeLogins(this.store, change);
    this.logins = saved.logins;
    const accounts = saved.logins.map((login) => this.accountFor(login));
    const active = accounts.find(({ webId }) => webId === saved.active);
    const before = this.current;
    const sameAccounts =
      accounts.length === before.accounts.length && accounts.every((each) => before.accounts.includes(each));
    if (!sameAccounts || active !== before.active) {
      this.current = { accounts, active };
      this.observers.tell(this.current);
    }
    return outcome;
  }
}
