// The parts of Digital Bazaar's packages that libs/credentials uses.

declare module '@digitalbazaar/credentials-context' {
  export const contexts: ReadonlyMap<string, object>;
}
declare module '@digitalbazaar/data-integrity-context' {
  export const contexts: ReadonlyMap<string, object>;
}
declare module '@digitalbazaar/vc-status-list-context' {
  export const contexts: ReadonlyMap<string, object>;
}
declare module 'ed25519-signature-2020-context' {
  export const contexts: ReadonlyMap<string, object>;
}
declare module 'vc-revocation-list-context' {
  export const contexts: ReadonlyMap<string, object>;
}

declare module '@digitalbazaar/ed25519-verification-key-2020' {
  export class Ed25519VerificationKey2020 {
    constructor(key: { id: string; controller: string; publicKeyMultibase: string });
    static fromJsonWebKey2020(key: {
      type: 'JsonWebKey2020';
      publicKeyJwk: object;
    }): Promise<Ed25519VerificationKey2020>;
    readonly publicKeyMultibase: string;
  }
}

declare module '@digitalbazaar/ed25519-signature-2020' {
  export class Ed25519Signature2020 {
    constructor(options: {
      key?: object;
      signer?: { id: string; sign(input: { data: Uint8Array }): Uint8Array };
      proof?: object;
      date?: string;
    });
    canonizeProof(proof: object, options: { document: Record<string, unknown> }): Promise<string>;
  }
}

declare module 'jsonld-signatures' {
  interface Options {
    suite: object;
    purpose: object;
    documentLoader: (url: string) => Promise<object>;
  }
  const signatures: {
    sign(document: object, options: Options): Promise<Record<string, unknown>>;
    verify(document: object, options: Options): Promise<{ verified: boolean }>;
    purposes: { AssertionProofPurpose: new (options?: { controller: object }) => object };
  };
  export default signatures;
}
