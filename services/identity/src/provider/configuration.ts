import { walletClient } from '@podstead/service-contracts';
import { errors, interactionPolicy, type Configuration, type Grant, type KoaContextWithOIDC } from 'oidc-provider';
import { isWebUrl } from '../clients/client-metadata.js';
import { SOLID } from '../clients/solid-resource.js';
import { SIGNING_ALGORITHMS } from '../keys/signing-key.js';
import { INTERACTION_COOKIE, SESSION_COOKIE, siteCookieName } from '../pages/cookies.js';
import { LANGUAGES } from '../pages/languages.js';
import { errorPage } from '../pages/layout.js';
import { Visit } from '../pages/visit.js';
import { adapterFor } from './adapter.js';
import type { Site } from './provider-parts.js';

const CODE_SECONDS = 60;
const INTERACTION_SECONDS = 3600;

export function configurationOf(site: Site): Configuration {
  const { accounts, outbound } = site.parts;
  const issuer = site.tenant.origins.identity;
  const tokenSeconds = (): number => Math.ceil(site.tenant.settings.tokenLifetime / 1000);
  const loginSeconds = (): number => Math.ceil(site.tenant.settings.loginLifetime / 1000);

  return {
    adapter: (model: string) => adapterFor(site, model),
    jwks: { keys: [...site.keys.keys] },
    routes: {
      authorization: '/oidc/authorize',
      token: '/oidc/token',
      jwks: '/oidc/jwks',
      revocation: '/oidc/revoke',
      end_session: '/oidc/session',
    },
    discovery: {
      registration_endpoint: `${issuer}/oidc/register`,
      end_session_endpoint: `${issuer}/oidc/logout`,
      userinfo_endpoint: `${issuer}/oidc/userinfo`,
      ui_locales_supported: LANGUAGES,
      solid_oidc_supported: 'https://solidproject.org/TR/solid-oidc',
    },
    scopes: SOLID.scope.split(' '),
    claims: { openid: ['sub', 'webid'], webid: ['webid'] },
    responseTypes: ['code'],
    pkce: { required: () => true },
    clientAuthMethods: ['client_secret_basic', 'client_secret_post', 'none'],
    clientDefaults: { id_token_signed_response_alg: 'ES256' },
    extraClientMetadata: { properties: ['webid'] },
    clientBasedCORS: () => true,
    enabledJWA: {
      idTokenSigningAlgValues: [...SIGNING_ALGORITHMS],
      dPoPSigningAlgValues: ['ES256', 'ES384', 'ES512', 'PS256', 'RS256', 'EdDSA'],
    },
    cookies: {
      names: {
        session: siteCookieName(site.tenant, SESSION_COOKIE),
        interaction: INTERACTION_COOKIE,
        resume: 'podstead_resume',
      },
    },
    features: {
      clientCredentials: { enabled: true },
      revocation: { enabled: true, allowedPolicy: (_context, client, token) => token.clientId === client.clientId },
      devInteractions: { enabled: false },
      pushedAuthorizationRequests: { enabled: false },
      // These two cannot read tokens that are meant for `solid`, so they have routes of their own.
      rpInitiatedLogout: { enabled: false },
      userinfo: { enabled: false },
      resourceIndicators: {
        defaultResource: () => SOLID.resource,
        useGrantedResource: () => true,
        getResourceServerInfo(_context, resource) {
          if (resource !== SOLID.resource) throw new errors.InvalidTarget('leave out the resource parameter');
          const jwt = { sign: { alg: site.keys.accessTokenAlgorithm } };
          return { scope: SOLID.scope, audience: SOLID.audience, accessTokenFormat: 'jwt', jwt };
        },
      },
    },
    formats: {
      customizers: {
        jwt(_context, token, jwt) {
          const webid = 'accountId' in token ? token.accountId : token.client?.webid;
          Object.assign(jwt.payload, { sub: webid, webid, azp: token.clientId });
        },
      },
    },
    ttl: {
      AccessToken: tokenSeconds,
      ClientCredentials: tokenSeconds,
      IdToken: tokenSeconds,
      RefreshToken: loginSeconds,
      Grant: loginSeconds,
      Session: loginSeconds,
      AuthorizationCode: CODE_SECONDS,
      Interaction: INTERACTION_SECONDS,
    },

    findAccount: async (_context, webid) =>
      (await accounts.byWebId(site.tenant, webid)) && { accountId: webid, claims: () => ({ sub: webid, webid }) },
    interactions: { policy: policy(), url: (_context, { uid }) => `/account/authorize/${uid}` },
    loadExistingGrant: (context) => rememberedConsent(site, context),
    renderError(context, { error, error_description: detail = error }) {
      const visit = new Visit(context.req, context.res);
      context.body = visit.render(errorPage(visit, visit.text.appRefused, detail));
    },

    // Remembered consent covers `offline_access`, so an app that restores its login can go on refreshing.
    issueRefreshToken: ({ oidc }, client) =>
      client.grantTypeAllowed('refresh_token') &&
      (oidc.entities.Grant?.getOIDCScope() ?? '').includes('offline_access'),
    expiresWithSession: () => false,
    // RFC 9700 §4.14.2. A token that needs a key or a secret is not rotated, so two tabs can use it at once.
    rotateRefreshToken: ({ oidc }) => oidc.client?.clientAuthMethod === 'none' && !oidc.entities.RefreshToken?.jkt,

    // Nothing that is enabled here fetches. Should that change, it must not get around the guard.
    async fetch(url) {
      const { body, status, headers } = await outbound.fetch(
        site.tenant,
        url instanceof Request ? url.url : url.toString(),
      );
      return new Response(new Uint8Array(body), { status, headers });
    },
  };
}

/** RFC 8252 §8.6: any app on a phone can claim another's address, so consent is never taken as given there. */
function policy(): interactionPolicy.DefaultPolicy {
  const prompts = interactionPolicy.base();
  const check = new interactionPolicy.Check(
    'app_scheme',
    'an app with its own scheme needs consent every time',
    'interaction_required',
    ({ oidc }) => !isWebUrl(String(oidc.params?.redirect_uri)) && !oidc.result?.consent,
  );
  prompts.get('consent')?.checks.add(check);
  prompts.add(new interactionPolicy.Prompt({ name: 'create', requestable: true }), 0);
  return prompts;
}

/** Consent belongs to the account, not to one browser. The wallet needs none. */
async function rememberedConsent({ tenant, parts }: Site, { oidc }: KoaContextWithOIDC): Promise<Grant | undefined> {
  const webId = oidc.account?.accountId ?? '';
  const clientId = oidc.client?.clientId ?? '';
  let id = (await parts.consents.find(tenant, webId, clientId))?.jti;
  if (id === undefined && clientId === walletClient(tenant).clientId)
    id = await parts.consents.give(tenant, webId, { clientId, address: tenant.origins.wallet }, false);
  return id === undefined ? undefined : oidc.provider.Grant.find(id);
}
