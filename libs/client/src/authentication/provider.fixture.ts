import { startMockServer } from '@podstead/testing';
import { calculateJwkThumbprint, EmbeddedJWK, generateKeyPair, jwtVerify, SignJWT } from 'jose';
import { createHash, randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';

/** A provider and a pod in one, stricter than most: it demands nonces, and each refresh token works once. */
export async function startStrictProvider() {
  const { privateKey } = await generateKeyPair('ES256');
  const codes = new Map<string, { name: string; query: URLSearchParams }>();
  const state = {
    nonce: randomUUID(),
    lifetime: 600,
    down: false,
    tokenRequests: 0,
    access: new Map<string, { name: string; key: string }>(),
    refresh: new Map<string, { name: string; key: string }>(),
  };
  const webIdOf = (name: string) => `${url}/id/${name}#me`;

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const { pathname } = new URL(request.url!, url);
    const body = await text(request);
    const form = new URLSearchParams(body);
    const json = (status: number, value: object, headers = {}) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(value));

    if (pathname === '/.well-known/openid-configuration') {
      const endpoints = ['authorization', 'token', 'registration', 'revocation', 'end_session'];
      const urls = Object.fromEntries(endpoints.map((name) => [`${name}_endpoint`, `${url}/${name}`]));
      return json(200, { issuer: url, id_token_signing_alg_values_supported: ['ES256'], ...urls });
    }
    if (pathname.startsWith('/id/')) {
      const issuer = pathname === '/id/victim' ? 'https://elsewhere.example' : `${url}/`;
      return response
        .writeHead(200, { 'content-type': 'text/turtle' })
        .end(`<#me> <http://www.w3.org/ns/solid/terms#oidcIssuer> <${issuer}>.`);
    }
    if (pathname === '/registration') return json(201, { ...JSON.parse(body), client_id: randomUUID() });
    if (pathname === '/revocation') return json(200, { revoked: state.refresh.delete(form.get('token')!) });
    if (pathname === '/moved') return response.writeHead(307, { location: '/pod' }).end();

    const { payload, protectedHeader } = await jwtVerify(String(request.headers.dpop), EmbeddedJWK, {
      typ: 'dpop+jwt',
    });
    const key = await calculateJwkThumbprint(protectedHeader.jwk!);
    const refuse = (error: string) =>
      pathname === '/token'
        ? json(400, { error }, { 'dpop-nonce': state.nonce })
        : json(401, {}, { 'dpop-nonce': state.nonce, 'www-authenticate': `DPoP error="${error}"` });
    if (payload.htu !== url + pathname || payload.htm !== request.method) return refuse('invalid_dpop_proof');
    if (payload.nonce !== state.nonce) return refuse('use_dpop_nonce');

    if (pathname !== '/token') {
      const token = request.headers.authorization!.replace('DPoP ', '');
      const holder = state.access.get(token);
      if (payload.ath !== createHash('sha256').update(token).digest('base64url')) return refuse('invalid_dpop_proof');
      return holder?.key === key ? json(200, { name: holder.name, body }) : refuse('invalid_token');
    }

    if (state.down) return json(503, {});
    state.tokenRequests++;
    const [code, earlier] = [codes.get(form.get('code')!), state.refresh.get(form.get('refresh_token')!)];
    state.refresh.delete(form.get('refresh_token')!);
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    const redeemed =
      code?.query.get('code_challenge') === challenge && code.query.get('redirect_uri') === form.get('redirect_uri');
    if (!redeemed && earlier?.key !== key) return refuse('invalid_grant');
    const { name } = (code ?? earlier)!;
    const tokens = { access_token: randomUUID(), refresh_token: randomUUID() };
    state.access.set(tokens.access_token, { name, key });
    state.refresh.set(tokens.refresh_token, { name, key });
    const claims = {
      iss: url,
      sub: name,
      aud: form.get('client_id')!,
      webid: webIdOf(name),
      nonce: code?.query.get('nonce') ?? undefined,
    };
    const idToken = new SignJWT(claims).setProtectedHeader({ alg: 'ES256' }).setIssuedAt().setExpirationTime('1h');
    return json(200, {
      ...tokens,
      token_type: 'DPoP',
      expires_in: state.lifetime,
      id_token: await idToken.sign(privateKey),
    });
  }

  const { url, stop } = await startMockServer((request, response) => {
    answer(request, response).catch((error) => response.writeHead(500).end(String(error)));
  });

  /** Plays the user at the login page, and gives the URL that they are sent back to. */
  function approve(authorizationUrl: string, name: string) {
    const query = new URL(authorizationUrl).searchParams;
    const [code, callback] = [randomUUID(), new URL(query.get('redirect_uri')!)];
    codes.set(code, { name, query });
    callback.searchParams.set('code', code);
    callback.searchParams.set('state', query.get('state')!);
    return callback.href;
  }
  return { url, state, webIdOf, approve, stop };
}
