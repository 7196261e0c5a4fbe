declare module 'oidc-provider/lib/helpers/weak_cache.js' {
  export default function internalsOf(provider: object): {
    DPoPNonces?: { nextChallenge(): string; checkChallenge(nonce: string): boolean };
  };
}

declare module 'oidc-provider/lib/helpers/als.js' {
  const requestStorage: import('node:async_hooks').AsyncLocalStorage<unknown>;
  export default requestStorage;
}
