import { newProofSigner } from '@podstead/testing';
import { hash, randomUUID } from 'node:crypto';

const unescape = (markup) => markup.replace(/&#(\d+);/g, (_match, code) => String.fromCharCode(code));

/** A browser without script: it keeps cookies, follows redirects and submits forms. */
export class Visitor {
  cookies = new Map();

  constructor({ headers = {}, send = fetch } = {}) {
    Object.assign(this, { headers, send });
  }

  /** Stops at a redirect to an app, whose address is then `url`. */
  async open(url, init = {}) {
    this.url = new URL(url, this.url);
    if (!this.url.protocol.startsWith('http') || this.url.pathname.startsWith('/app-')) return this;
    const { host } = this.url;
    const jar = this.cookies.get(host) ?? this.cookies.set(host, new Map()).get(host);
    const cookie = [...jar].map((pair) => pair.join('=')).join('; ');
    const headers = { accept: 'text/html', cookie, ...this.headers, ...init.headers };
    this.response = await this.send(this.url, { ...init, headers, redirect: 'manual' });
    for (const line of this.response.headers.getSetCookie()) jar.set(...line.match(/^([^=]+)=([^;]*)/).slice(1));
    this.status = this.response.status;
    this.markup = await this.response.text();
    this.text = unescape(this.markup.replace(/<style>.*<\/style>|<[^>]*>/gs, ' ')).replace(/\s+/g, ' ');
    const location = this.response.headers.get('location');
    return location ? this.open(location) : this;
  }

  /** Sends the first form whose action starts so, with its hidden fields. */
  submit(action, fields = {}, headers = {}) {
    const [, target, inner] =
      this.markup.match(new RegExp(`<form[^>]* action="(${action}[^"]*)"(.*?)</form>`, 's')) ?? [];
    if (!target) throw new Error(`${this.url} (${this.status}) has no form for ${action}: ${this.text}`);
    const hidden = [...inner.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [
      name,
      unescape(value),
    ]);
    const body = new URLSearchParams({ ...Object.fromEntries(hidden), ...fields });
    return this.open(target, { method: 'POST', body, headers: { origin: this.url.origin, ...headers } });
  }

  enter({ name, password }) {
    return this.submit('/account/login', { username: name, password });
  }

  async signIn(user) {
    return (await this.open(`${user.issuer}/account/login`)).enter(user);
  }

  async isSignedIn({ issuer }) {
    return (await this.open(`${issuer}/account`)).url.pathname === '/account';
  }

  allow() {
    return this.submit('/account/authorize', { answer: 'allow' });
  }

  get answer() {
    return Object.fromEntries(this.url.searchParams);
  }
}

/** An app that signs people in with the code flow, PKCE and DPoP. */
export class App {
  verifier = randomUUID() + randomUUID();

  static async register(issuer, metadata = {}, send = fetch) {
    const body = JSON.stringify({
      client_name: 'Notes',
      redirect_uris: ['https://notes.example/app-home'],
      ...metadata,
    });
    const response = await send(`${issuer}/oidc/register`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    if (response.status !== 201) throw new Error(`Registration answered ${response.status}: ${await response.text()}`);
    return App.of(issuer, await response.json(), send);
  }

  static async of(issuer, client, send = fetch) {
    return Object.assign(new App(), { issuer, client, send, signer: await newProofSigner() });
  }

  authorizeUrl(parameters = {}) {
    const query = Object.entries({
      client_id: this.client.client_id,
      redirect_uri: this.client.redirect_uris[0],
      response_type: 'code',
      scope: 'openid webid offline_access',
      prompt: 'consent',
      state: 'the state',
      nonce: 'the nonce',
      code_challenge: hash('sha256', this.verifier, 'base64url'),
      code_challenge_method: 'S256',
      ...parameters,
    });
    return `${this.issuer}/oidc/authorize?${new URLSearchParams(query.filter(([, value]) => value !== undefined))}`;
  }

  /** A `proof` of null asks for a Bearer token. */
  async token(fields, proof) {
    const { client_id, client_secret } = this.client;
    const url = `${this.issuer}/oidc/token`;
    const headers = {
      ...(proof !== null && { dpop: proof ?? (await this.signer.proof('POST', url)) }),
      ...(client_secret && { authorization: `Basic ${btoa(`${client_id}:${client_secret}`)}` }),
    };
    const response = await this.send(url, {
      method: 'POST',
      headers,
      body: new URLSearchParams({ client_id, ...fields }),
    });
    return { status: response.status, headers: response.headers, ...(await response.json()) };
  }

  redeem({ answer: { code } }, proof) {
    const redirect_uri = this.client.redirect_uris[0];
    return this.token({ grant_type: 'authorization_code', code, code_verifier: this.verifier, redirect_uri }, proof);
  }

  refresh({ refresh_token }, proof) {
    return this.token({ grant_type: 'refresh_token', refresh_token }, proof);
  }

  /** For a visitor who is signed in. */
  async connect(visitor, proof) {
    await visitor.open(this.authorizeUrl());
    return this.redeem(await visitor.allow(), proof);
  }

  async fetch({ access_token }, url, init = {}) {
    const dpop = await this.signer.proof(init.method ?? 'GET', url);
    return this.send(url, { ...init, headers: { ...init.headers, authorization: `DPoP ${access_token}`, dpop } });
  }
}
