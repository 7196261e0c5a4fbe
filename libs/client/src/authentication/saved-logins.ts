import type { JWK } from 'jose';
import type { ClientMetadata, ServerMetadata } from 'openid-client';
import { exclusively } from '../concurrency/concurrency.js';
import { parseSaved, type KeyValueStore } from '../stores/key-value-store.js';

const KEY = 'logins';

/** An app as one provider knows it, with the private key that its tokens are bound to. */
export interface Registration {
  readonly server: ServerMetadata;
  readonly client: ClientMetadata;
  readonly key: JWK;
}

export interface Tokens {
  readonly access: string;
  readonly type: 'DPoP' | 'Bearer';
  /** In milliseconds since 1970, a little before the access token expires. */
  readonly renewAt?: number | undefined;
  readonly refresh?: string | undefined;
  readonly id?: string | undefined;
}

export interface Login extends Registration {
  readonly webId: string;
  readonly flow: 'code' | 'credentials';
  readonly tokens: Tokens;
}

/** A login whose user is away at the provider. */
export interface PendingLogin extends Registration {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly redirectUri: string;
  readonly expiresAt: number;
}

export interface SavedLogins {
  readonly version: 1;
  logins: Login[];
  pending: PendingLogin[];
  active?: string | undefined;
}

/** Reads, changes and saves as one step. Other tabs share the store, so no copy in memory is trusted. */
export function changeLogins<T>(store: KeyValueStore, change: (saved: SavedLogins) => T): Promise<[SavedLogins, T]> {
  return exclusively(KEY, async () => {
    const text = (await store.get(KEY)) ?? JSON.stringify({ version: 1, logins: [], pending: [] });
    const saved = parseSaved(KEY, text) as SavedLogins;
    saved.pending = saved.pending.filter(({ expiresAt }) => expiresAt > Date.now());
    const outcome = change(saved);
    if (!saved.logins.some(({ webId }) => webId === saved.active)) saved.active = saved.logins.at(-1)?.webId;
    if (JSON.stringify(saved) !== text) await store.set(KEY, JSON.stringify(saved));
    return [saved, outcome];
  });
}
