import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { freePort, logIn, newProofSigner, podstead, startMockServer } from '@podstead/testing';
import { calculateJwkThumbprint, decodeProtectedHeader, exportJWK, generateKeyPair, SignJWT } from 'jose';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { connect } from 'node:net';
import { WebSocket, WebSocketServer } from 'ws';
import { startCommand, startEchoBackend } from './proxy.fixture.js';

/** An OpenID provider with one user, who is also hosted there. */
async function startProvider() {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const provider = await startMockServer(async ({ url: path, headers }, response) => {
    const { url } = provider;
    if (path === '/ada') return response.end(`<#me> <http://www.w3.org/ns/solid/terms#oidcIssuer> <${url}>.`);
    if (path === '/keys') return response.end(JSON.stringify({ keys: [await exportJWK(publicKey)] }));
    if (path !== '/token') {
      return response.end(JSON.stringify({ issuer: url, jwks_uri: `${url}/keys`, token_endpoint: `${url}/token` }));
    }
    const jkt = await calculateJwkThumbprint(decodeProtectedHeader(headers.dpop).jwk);
    const token = await new SignJWT({ iss: url, aud: 'solid', webid: `${url}/ada#me`, client_id: 'app', cnf: { jkt } })
      .setProtectedHeader({ alg: 'ES256' })
      .setExpirationTime('1h')
      .sign(privateKey);
    response.end(JSON.stringify({ access_token: token }));
  });
  return provider;
}

describe('podstead proxy', () => {
  let provider, backend, proxy, ada, webId;
  const seen = [];

  beforeAll(async () => {
    provider = await startProvider();
    webId = `${provider.url}/ada#me`;
    ada = await logIn({ issuer: provider.url, clientId: 'app', clientSecret: 'secret' });
    backend = await startEchoBackend((request, response) => {
      seen.push(request.url);
      if (request.url === '/app/duplex') return request.pipe(response);
      if (request.url === '/app/crash') return request.socket.destroy();
      if (request.url === '/app/cut') return response.write('half', () => response.destroy()) || true;
      if (request.url !== '/app/moved') return false;
      return response.writeHead(303, { location: `${backend.url}/app/new`, 'set-cookie': ['a=1', 'b=2'] }).end();
    });
    new WebSocketServer({ server: backend.server, path: '/app/socket' }).on('connection', (socket, { headers }) => {
      socket.on('message', (data) => socket.send(`${headers['xxx-agent']} said ${data}`));
    });
    proxy = await startCommand('proxy', '--backend-uri', `${backend.url}/app/`);
  });

  afterAll(() => Promise.all([proxy.run.stop(), backend.stop(), provider.stop()]));

  /** Sends bytes that no client library would, and gives all that comes back. */
  async function sendRaw(text) {
    const socket = connect(Number(new URL(proxy.url).port), '127.0.0.1');
    socket.write(text);
    return Buffer.concat(await socket.toArray()).toString();
  }

  const credentials = async (method, path) => ({
    authorization: `DPoP ${ada.accessToken}`,
    dpop: await ada.proof(method, proxy.url + path),
  });

  it('passes on the request with the WebID, and without the token', async () => {
    const headers = { 'XXX-Agent': 'https://forged.example', 'x-forwarded-host': 'forged.example', 'x-own': 'kept' };
    const echo = await (await ada.fetch(`${proxy.url}/a%2Fb?c=d`, { method: 'PUT', body: 'note', headers })).json();
    expect(echo).toMatchObject({ method: 'PUT', url: '/app/a%2Fb?c=d', body: 'note' });
    const { host } = new URL(proxy.url);
    expect(echo.headers).toMatchObject({ 'xxx-agent': webId, 'x-own': 'kept', host, 'x-forwarded-host': host });
    expect(JSON.stringify(echo)).not.toMatch(/forged|authorization|dpop/i);
  });

  it('lets an anonymous request through with no such header, in any spelling', async () => {
    const headers = { 'xxx-agent': 'forged', XXX_AGENT: 'forged', 'Xxx.Agent': 'forged' };
    const response = await fetch(proxy.url, { headers });
    expect(response.status).toBe(200);
    expect(await response.text()).not.toMatch(/xxx.agent|forged/i);
  });

  it('refuses a bad token, a stolen one, and a replayed or misdirected proof', async () => {
    const used = await credentials('GET', '/refused');
    expect((await fetch(`${proxy.url}/refused`, { headers: used })).status).toBe(200);
    const thief = await newProofSigner();
    for (const headers of [
      { authorization: 'Bearer nonsense' },
      { authorization: `Bearer ${ada.accessToken}` },
      { ...used, dpop: await thief.proof('GET', `${proxy.url}/refused`) },
      await credentials('GET', '/elsewhere'),
      used,
    ]) {
      const response = await fetch(`${proxy.url}/refused`, { headers: { ...headers, origin: 'https://app.example' } });
      expect(response.status).toBe(401);
      expect(response.headers.get('www-authenticate')).toMatch(/DPoP .*error="invalid_/);
      expect(response.headers.get('access-control-allow-origin')).toBe('https://app.example');
    }
    expect(seen.filter((url) => url === '/app/refused')).toHaveLength(1);
  });

  it('keeps a body from being read as a second request', async () => {
    const inner = 'GET /app/inner HTTP/1.1\r\nHost: a\r\nXXX-Agent: forged\r\n\r\n';
    const start = 'GET / HTTP/1.1\r\nHost: a\r\nConnection: close, Content-Length, Transfer-Encoding\r\n';
    for (const rest of [
      `Content-Length: ${inner.length}\r\n\r\n${inner}`,
      `Transfer-Encoding: chunked\r\n\r\n${inner.length.toString(16)}\r\n${inner}\r\n0\r\n\r\n`,
    ]) {
      expect(await sendRaw(start + rest)).toContain(`"body":${JSON.stringify(inner)}`);
    }
    const declined = `GET /other HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n${inner}`;
    expect(await sendRaw(declined)).toMatch(/^HTTP\/1.1 400/);
    expect(seen).not.toContain('/app/inner');
  });

  it.each(['/../x', '/a/%2e%2E/%2e./x', '/..;/x', '/..%2fx', '*'])(
    "keeps %s inside the backend's path",
    async (target) => {
      expect(await sendRaw(`GET ${target} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`)).toMatch(/^HTTP\/1.1 400/);
    },
  );

  it('streams both ways: the answer begins before the request ends', async () => {
    const request = httpRequest(`${proxy.url}/duplex`, { method: 'POST' });
    request.write('first');
    const [response] = await once(request, 'response');
    expect(String((await once(response, 'data'))[0])).toBe('first');
    const rest = response.toArray();
    request.end(Buffer.alloc(5_000_000));
    expect(Buffer.concat(await rest)).toHaveLength(5_000_000);
  });

  it('keeps repeated headers, and points redirects at itself', async () => {
    const { status, headers } = await fetch(`${proxy.url}/moved`, { redirect: 'manual' });
    expect([status, headers.get('location'), headers.getSetCookie()]).toEqual([
      303,
      `${proxy.url}/new`,
      ['a=1', 'b=2'],
    ]);
  });

  it('answers 502 if the backend hangs up, and never passes half an answer off as whole', async () => {
    expect((await fetch(`${proxy.url}/crash`)).status).toBe(502);
    await expect(fetch(`${proxy.url}/cut`).then((response) => response.text())).rejects.toMatchObject({
      cause: { code: 'UND_ERR_SOCKET' },
    });
  });

  it('answers 502 for a dead backend and 504 for a silent one, and takes another header and name', async () => {
    const other = await startEchoBackend((request) => request.url === '/silent');
    const port = await freePort();
    const flags = ['--header', 'Remote-User', '--backend-timeout', 'PT2S', '--server-name', `http://127.0.0.1:${port}`];
    const { url, run } = await startCommand('proxy', '--backend-uri', other.url, ...flags, '--port', String(port));
    try {
      expect((await (await ada.fetch(url)).json()).headers['remote-user']).toBe(webId);
      expect((await fetch(`${url}/silent`)).status).toBe(504);
      await other.stop();
      expect((await fetch(url, { method: 'POST', body: 'note' })).status).toBe(502);
      expect((await once(new WebSocket(url), 'error'))[0].message).toMatch(/502/);
    } finally {
      await run.stop();
    }
  });

  it('names a mistake in its options', async () => {
    const { status, stderr } = await podstead(['proxy', '--backend-uri', 'localhost:80']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/--backend-uri.*must be an http or https URL/)]);
  });

  it('carries WebSockets under the same rules, and closes them at shutdown', async () => {
    const open = (headers) => new WebSocket(`${proxy.url}/socket`, { headers });
    const ask = async (socket) => {
      await once(socket, 'open');
      socket.send('hello');
      return String((await once(socket, 'message'))[0]);
    };
    const signedIn = open(await credentials('GET', '/socket'));
    expect(await ask(signedIn)).toBe(`${webId} said hello`);
    expect(await ask(open({ 'XXX-Agent': 'forged' }))).toBe('undefined said hello');
    expect((await once(open({ authorization: 'Bearer nonsense' }), 'error'))[0].message).toMatch(/401/);
    expect((await Promise.all([proxy.run.stop(), once(signedIn, 'close')]))[0]).toBe(0);
  });
});

describe('podstead client-service', () => {
  let service;
  beforeAll(async () => {
    service = await startCommand(
      ...['client-service', '--client-id', 'https://app.example/id', '--redirect-uri', 'https://app.example/done'],
      ...['--client-name', 'Notes <b>', '--client-uri', 'https://app.example/'],
    );
  });
  afterAll(() => service.run.stop());

  it('serves the Client ID Document', async () => {
    const response = await fetch(`${service.url}/id`);
    expect(response.headers.get('content-type')).toBe('application/ld+json');
    expect(await response.json()).toMatchObject({
      '@context': ['https://www.w3.org/ns/solid/oidc-context.jsonld'],
      client_id: 'https://app.example/id',
      client_name: 'Notes <b>',
      client_uri: 'https://app.example/',
      redirect_uris: ['https://app.example/done'],
    });
    expect((await fetch(`${service.url}/id`, { method: 'PUT' })).status).toBe(405);
    expect((await fetch(`${service.url}/other`)).status).toBe(404);
  });

  it.each([
    ['code=a1%3Cscript%3E', 200, '<code>a1&#60;script&#62;</code>'],
    ['error=access_denied&error_description=%3Cscript%3E', 400, '<p>&#60;script&#62;</p>'],
    ['', 400, 'No code came'],
  ])('shows ?%s as text', async (query, status, shown) => {
    const response = await fetch(`${service.url}/done?${query}`);
    const page = await response.text();
    expect([response.status, response.headers.get('cache-control')]).toEqual([status, 'no-store']);
    expect(page).toContain(shown);
    expect(page).not.toMatch(/<script|<b>/);
  });
});
