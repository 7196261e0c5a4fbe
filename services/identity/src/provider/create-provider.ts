import { asProblem, requestContextOf } from '@podstead/service-runtime';
import { Provider, type Client } from 'oidc-provider';
import internalsOf from 'oidc-provider/lib/helpers/weak_cache.js';
import { digestOf, isSameSecret } from '../secrets/secrets.js';
import { configurationOf } from './configuration.js';
import type { Site } from './provider-parts.js';
import { tokenEndpoint } from './token-endpoint.js';

export { listenerOf } from './request-listener.js';

export function createProvider(site: Site): Provider {
  const provider = new Provider(site.tenant.origins.identity, configurationOf(site));
  provider.proxy = true;

  provider.Client.prototype.compareClientSecret = function (this: Client, secret: string) {
    return isSameSecret(digestOf(secret), this.clientSecret ?? '');
  };
  // `AppMetadata` has checked these. The provider would refuse an app that has both web and phone addresses.
  const { Schema } = provider.Client as unknown as { Schema: { prototype: { redirectUris(): void } } };
  Schema.prototype.redirectUris = () => undefined;
  // We ask for no nonce, but the Android library repeats here one that some other server gave it.
  internalsOf(provider).DPoPNonces = { nextChallenge: () => 'never sent', checkChallenge: () => true };

  provider.use(tokenEndpoint(site));
  provider.on('server_error', (context, error) => {
    const { tenant, trace } = requestContextOf(context.req);
    const problem = asProblem(error, site.parts.logger.child({ tenant: tenant.id, requestId: trace.requestId }));
    context.status = problem.status;
    context.set(problem.headers);
  });
  return provider;
}
