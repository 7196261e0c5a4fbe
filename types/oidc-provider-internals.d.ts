declare module 'oidc-provider/lib/helpers/weak_cache.js' {
  export default function internalsOf(provider: object): {
    DPoPNonces?: { nextChallenge(): string; checkChallenge(nonce: string): boolean };
  };
}
