import { challengeValues } from '../http/challenges.js';
import { discard, PendingRequest } from '../http/requests.js';
import type { Fetch, Session } from '../http/session.js';
import { call, type Call } from '../model/result.js';
import { signProof } from './dpop.js';
import type { Login } from './saved-logins.js';

/** A logged-in user. */
export interface Account extends Session {
  readonly webId: string;
  readonly issuer: string;
  /** Like the global `fetch`. It adds credentials, answers a demand for a nonce, and renews tokens. */
  readonly fetch: Fetch;
  /** `authorization` and `dpop`, for one request that you send yourself. */
  headers(method: string, url: string): Call<Record<string, string>>;
  /** Remembers the `DPoP-Nonce` of an answer to such a request, for later ones to that origin. */
  setNonce(url: string, nonce: string): void;
  accessToken(options?: { readonly forceRefresh?: boolean }): Call<string>;
}

/** Gives the login with usable tokens, and with another access token than `rejected`. */
type LoginSource = (rejected?: string) => Promise<Login>;

export function createAccount({ webId, server }: Login, currentLogin: LoginSource): Account {
  const nonces = new Map<string, string>();
  const setNonce = (url: string, nonce: string): void => void nonces.set(new URL(url).origin, nonce);

  const credentials = async ({ tokens, key }: Login, method: string, url: string): Promise<Record<string, string>> => {
    const authorization = `${tokens.type} ${tokens.access}`;
    if (tokens.type === 'Bearer') return { authorization };
    const nonce = nonces.get(new URL(url).origin);
    return { authorization, dpop: await signProof(key, { method, url, accessToken: tokens.access, nonce }) };
  };

  const authenticatedFetch: Fetch = async (input, init) => {
    const request = new PendingRequest(input, init);
    const tried = new Set<string>();
    let { url } = request;
    let login = await currentLogin();
    for (;;) {
      const response = await request.send(await credentials(login, request.method, url), url);
      const nonce = response.headers.get('dpop-nonce');
      if (nonce !== null) setNonce(response.url || url, nonce);

      const remedy = response.status === 401 && request.repeatable ? remedyFor(response, request) : undefined;
      if (remedy === undefined || tried.has(remedy)) return response;
      tried.add(remedy);
      await discard(response);
      if (remedy === 'follow') url = response.url;
      if (remedy === 'renew') login = await currentLogin(login.tokens.access);
    }
  };

  return {
    webId,
    issuer: server.issuer,
    fetch: authenticatedFetch,
    setNonce,
    headers: (method, url) => call(async () => credentials(await currentLogin(), method, url)),
    accessToken: ({ forceRefresh = false } = {}) =>
      call(async () => {
        const { access } = (await currentLogin()).tokens;
        return forceRefresh ? (await currentLogin(access)).tokens.access : access;
      }),
  };
}

function remedyFor(response: Response, request: PendingRequest): 'follow' | 'nonce' | 'renew' | undefined {
  if (response.redirected) {
    // A proof names one URL, so it fails after a redirect. Credentials follow only within the origin that was asked.
    const sameOrigin = new URL(response.url).origin === new URL(request.url).origin;
    return sameOrigin && request.method !== 'POST' ? 'follow' : undefined;
  }
  const errors = challengeValues(response, 'error');
  if (errors.includes('use_dpop_nonce')) return 'nonce';
  return errors.includes('invalid_token') ? 'renew' : undefined;
}
