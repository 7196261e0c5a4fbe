import { createRequire } from 'node:module';

const ACTIVITY_STREAMS = /^https?:\/\/www\.w3\.org\/ns\/activitystreams(#|\.jsonld)?$/;

/** The contexts of notifications and of credentials are common in pods, and need no fetch. */
export async function bundledContext(url: string): Promise<unknown> {
  if (ACTIVITY_STREAMS.test(url)) return createRequire(import.meta.url)('activitystreams-context');
  const { ACCESS_CONTEXT, ACCESS_CONTEXT_URL } = await import('@podstead/credentials');
  const version = (['v1', 'v2'] as const).find((each) => ACCESS_CONTEXT_URL[each] === url);
  if (version) return ACCESS_CONTEXT[version];
  const packages = await Promise.all([
    import('@digitalbazaar/credentials-context'),
    import('@digitalbazaar/data-integrity-context'),
    import('@digitalbazaar/vc-status-list-context'),
    import('ed25519-signature-2020-context'),
    import('vc-revocation-list-context'),
  ]);
  return packages.map(({ contexts }) => contexts.get(url)).find((document) => document !== undefined);
}
