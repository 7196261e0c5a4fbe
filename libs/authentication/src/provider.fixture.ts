import { startMockServer, type MockServer } from '@podstead/testing';
import { calculateJwkThumbprint, exportJWK, generateKeyPair, SignJWT, type JWK, type JWTPayload } from 'jose';
import { randomUUID } from 'node:crypto';

export interface TestKey {
  readonly jwk: JWK;
  readonly thumbprint: string;
  readonly sign: (payload: JWTPayload, header?: object) => Promise<string>;
}

export async function newKey(alg = 'ES256'): Promise<TestKey> {
  const { publicKey, privateKey } = await generateKeyPair(alg);
  const jwk = { ...(await exportJWK(publicKey)), kid: randomUUID(), alg };
  return {
    jwk,
    thumbprint: await calculateJwkThumbprint(jwk),
    sign: (payload, header) =>
      new SignJWT(payload).setProtectedHeader({ alg, kid: jwk.kid, ...header }).sign(privateKey),
  };
}

/** Another OpenID provider, which also hosts its user's profile. */
export class MockProvider {
  readonly requests: string[] = [];
  /** Bodies by path, in place of the usual ones. A number is a status. */
  readonly replaced = new Map<string, string | number>();
  keys: TestKey[] = [];
  private server!: MockServer;

  static async start(): Promise<MockProvider> {
    const provider = new MockProvider();
    provider.keys = [await newKey()];
    provider.server = await startMockServer(({ url = '' }, response) => {
      provider.requests.push(url);
      const answer = provider.replaced.get(url) ?? provider.documents()[url] ?? 404;
      response.writeHead(typeof answer === 'number' ? answer : 200, { 'cache-control': 'no-store' });
      response.end(typeof answer === 'number' ? '' : answer);
    });
    return provider;
  }

  get url(): string {
    return this.server.url;
  }

  get webId(): string {
    return `${this.url}/card#me`;
  }

  /** An unbound access token, unless `claims` and `header` say otherwise. */
  token(claims: JWTPayload = {}, header: object = { typ: 'at+jwt' }, key = this.keys[0]!): Promise<string> {
    const iat = Math.floor(Date.now() / 1000);
    const usual = {
      iss: this.url,
      webid: this.webId,
      aud: 'solid',
      client_id: 'app',
      jti: randomUUID(),
      iat,
      exp: iat + 3600,
    };
    return key.sign({ ...usual, ...claims }, header);
  }

  idToken(claims: JWTPayload = {}): Promise<string> {
    return this.token({ client_id: undefined, azp: 'app', aud: ['app', 'solid'], ...claims }, {});
  }

  stop(): Promise<void> {
    return this.server.stop();
  }

  private documents(): Record<string, string> {
    return {
      '/.well-known/openid-configuration': JSON.stringify({ issuer: this.url, jwks_uri: `${this.url}/jwks` }),
      '/jwks': JSON.stringify({ keys: this.keys.map(({ jwk }) => jwk) }),
      '/card': `<#me> <http://www.w3.org/ns/solid/terms#oidcIssuer> <${this.url}/> .`,
    };
  }
}
