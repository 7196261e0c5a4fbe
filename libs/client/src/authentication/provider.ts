import * as openid from 'openid-client';
import { refusal } from '../http/requests.js';
import { HttpError } from '../model/result.js';
import { keyPairOf, newKey } from './dpop.js';
import type { Login, PendingLogin, Registration, Tokens } from './saved-logins.js';

const SCOPE = 'openid webid offline_access';
const RENEWAL_MARGIN_SECONDS = 30;
const PENDING_LOGIN_MS = 60 * 60 * 1000;
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

/** `checkedIssuer` decides who may use http. The library marks that option as deprecated only to make it stand out. */
function extensionsFor(issuer: string): ((configuration: openid.Configuration) => void)[] {
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  return issuer.startsWith('http:') ? [openid.allowInsecureRequests] : [];
}

/** The provider's answer that a refresh token or a client is no good any more. */
export class LoginEnded extends HttpError {}

export function checkedIssuer(issuer: string, httpAllowed: boolean): URL {
  if (!URL.canParse(issuer)) throw new TypeError(`The issuer ${JSON.stringify(issuer)} is not a URL.`);
  const url = new URL(issuer);
  if (url.protocol === 'https:' || (url.protocol === 'http:' && (httpAllowed || LOOPBACK.test(url.hostname)))) {
    return url;
  }
  throw new TypeError(`The issuer ${issuer} does not use https. Set allowHttp if you trust the network.`);
}

async function asHttpError(error: unknown): Promise<never> {
  if (error instanceof openid.ResponseBodyError) {
    const Refusal = ['invalid_grant', 'invalid_client'].includes(error.error) ? LoginEnded : HttpError;
    throw new Refusal(error.status, `The provider answered ${error.error}: ${error.error_description ?? 'no reason'}`);
  }
  if (error instanceof openid.WWWAuthenticateChallengeError) {
    throw new LoginEnded(error.status, 'The provider does not accept this client ID and secret.');
  }
  if (error instanceof openid.AuthorizationResponseError) {
    throw new HttpError(403, `The login ended with ${error.error}: ${error.error_description ?? 'no reason'}`);
  }
  const { cause } = error as Error;
  if (cause instanceof Response && !cause.ok) throw await refusal(cause, 'The request to', cause.url);
  throw error;
}

function configurationOf({ server, client }: Registration): openid.Configuration {
  const authentication = client.client_secret ? openid.ClientSecretBasic(client.client_secret) : openid.None();
  const configuration = new openid.Configuration(server, client.client_id, client, authentication);
  for (const extend of extensionsFor(server.issuer)) extend(configuration);
  return configuration;
}

type Grant = (
  configuration: openid.Configuration,
  options: openid.DPoPOptions,
) => Promise<openid.TokenEndpointResponse>;

async function requestTokens(registration: Registration, grant: Grant, previous?: Tokens): Promise<Tokens> {
  const configuration = configurationOf(registration);
  const DPoP = openid.getDPoPHandle(configuration, await keyPairOf(registration.key));
  const answer = await grant(configuration, { DPoP }).catch(asHttpError);
  const life = answer.expires_in;
  return {
    access: answer.access_token,
    type: answer.token_type === 'dpop' ? 'DPoP' : 'Bearer',
    renewAt: life === undefined ? undefined : Date.now() + (life - Math.min(RENEWAL_MARGIN_SECONDS, life / 2)) * 1000,
    refresh: answer.refresh_token ?? previous?.refresh,
    id: answer.id_token ?? previous?.id,
  };
}

/** Discovers the provider. A client with no ID is registered there. */
export async function register(issuer: URL, client: Partial<openid.ClientMetadata>): Promise<Registration> {
  const options = { execute: extensionsFor(issuer.href) };
  const configuration = await (
    client.client_id === undefined
      ? openid.dynamicClientRegistration(issuer, client, undefined, options)
      : openid.discovery(issuer, client.client_id, client, undefined, options)
  ).catch(asHttpError);
  const server = JSON.parse(JSON.stringify(configuration.serverMetadata())) as openid.ServerMetadata;
  return { server, client: configuration.clientMetadata(), key: await newKey() };
}

export function publicClient(redirectUri: string, appName: string | undefined): Partial<openid.ClientMetadata> {
  return {
    application_type: /^https?:/.test(redirectUri) ? 'web' : 'native',
    client_name: appName,
    redirect_uris: [redirectUri],
    post_logout_redirect_uris: [redirectUri],
    grant_types: ['authorization_code', 'refresh_token'],
    token_endpoint_auth_method: 'none',
    scope: SCOPE,
  };
}

export async function beginCodeFlow(
  registration: Registration,
  redirectUri: string,
  prompt: string,
): Promise<{ pending: PendingLogin; url: string }> {
  const [state, nonce, verifier] = [openid.randomState(), openid.randomNonce(), openid.randomPKCECodeVerifier()];
  const url = openid.buildAuthorizationUrl(configurationOf(registration), {
    redirect_uri: redirectUri,
    scope: SCOPE,
    prompt,
    state,
    nonce,
    code_challenge: await openid.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  });
  const expiresAt = Date.now() + PENDING_LOGIN_MS;
  return { pending: { ...registration, state, nonce, verifier, redirectUri, expiresAt }, url: url.href };
}

export function redeemCode(pending: PendingLogin, callback: URL): Promise<Tokens> {
  const checks = { expectedState: pending.state, expectedNonce: pending.nonce, pkceCodeVerifier: pending.verifier };
  return requestTokens(pending, (configuration, options) => {
    // The library derives redirect_uri from the callback, which loses its query and its exact spelling.
    configuration[openid.customFetch] = (url, init) => {
      if (init.body instanceof URLSearchParams) init.body.set('redirect_uri', pending.redirectUri);
      return fetch(url, init as RequestInit);
    };
    return openid.authorizationCodeGrant(configuration, callback, checks, undefined, options);
  });
}

export function redeemCredentials(registration: Registration): Promise<Tokens> {
  return requestTokens(registration, (configuration, options) =>
    openid.clientCredentialsGrant(configuration, { scope: 'openid webid' }, options),
  );
}

export async function renewTokens(login: Login): Promise<Tokens> {
  if (login.flow === 'credentials') return redeemCredentials(login);
  const { refresh } = login.tokens;
  if (refresh === undefined) throw new LoginEnded(401, 'The provider gave no refresh token.');
  const grant: Grant = (configuration, options) => openid.refreshTokenGrant(configuration, refresh, undefined, options);
  return requestTokens(login, grant, login.tokens);
}

export async function revokeTokens(login: Login): Promise<void> {
  if (login.tokens.refresh === undefined || login.server.revocation_endpoint === undefined) return;
  await openid.tokenRevocation(configurationOf(login), login.tokens.refresh).catch(asHttpError);
}

export function endSessionUrl(login: Login, redirectUri: string | undefined): string | undefined {
  if (login.flow !== 'code' || login.server.end_session_endpoint === undefined) return undefined;
  return openid.buildEndSessionUrl(configurationOf(login), {
    ...(login.tokens.id && { id_token_hint: login.tokens.id }),
    ...(redirectUri && { post_logout_redirect_uri: redirectUri }),
  }).href;
}
