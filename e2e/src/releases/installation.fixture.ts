import { freePort, startMockServer, temporaryDirectory } from '@podstead/testing';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Build } from './build.fixture.js';

// Base URLs are part of WebIDs and signatures, so these have no port, and the server stands behind a proxy.
export const MAIN = 'https://pods.example';
export const LIBRARY = 'https://library.example';
export const LIBRARY_STORAGE = 'https://storage.library.example';
export const CLOSED = 'https://closed.example';
const TENANT_ORIGINS = [MAIN, LIBRARY, LIBRARY_STORAGE, CLOSED];

/** Stands for every other server. */
export const OUTSIDE = 'https://outside.example';

/**
 * `podstead serve` on a data directory, with its embedded database. While it runs, `fetch` takes the tenants' URLs to
 * its port and refuses all others, and whatever the server fetches arrives at one mock on loopback.
 */
export class Installation {
  readonly scratch = temporaryDirectory();
  readonly dataDir = join(this.scratch, 'data');
  /** What the server has sent to `OUTSIDE`. */
  readonly received = [];
  answerOutside = ({ method }) => new Response(null, { status: method === 'POST' ? 204 : 404 });
  port: number;
  server;
  private outside;
  private readonly realFetch = globalThis.fetch;

  constructor(private readonly build: Build) {}

  async start(clockShiftMs = 0) {
    this.port = await freePort();
    this.outside = await startMockServer((incoming, outgoing) =>
      this.answer(incoming, outgoing).catch(() => outgoing.destroy()),
    );
    const catalog = join(this.scratch, 'catalog.xml');
    const rewrite = (scheme) =>
      `<rewriteURI uriStartString="${scheme}://" rewritePrefix="${this.outside.url}/${scheme}/"/>`;
    writeFileSync(catalog, `<catalog>${rewrite('http')}${rewrite('https')}</catalog>`);
    globalThis.fetch = this.fetch;
    const environment = {
      PODSTEAD_PORT: String(this.port),
      PODSTEAD_BASE_URL: MAIN,
      PODSTEAD_DATA_DIR: this.dataDir,
      PODSTEAD_TRUSTED_PROXIES: '127.0.0.1',
      PODSTEAD_OUTBOUND_ALLOW_LIST: '127.0.0.1',
      PODSTEAD_XML_CATALOG_FILES: catalog,
      TEST_CLOCK_SHIFT_MS: String(clockShiftMs),
    };
    this.server = await this.build.serve(environment, ['shifted-clock.cjs']);
  }

  /** Runs an administrative command, and gives its JSON. */
  async command(...args: string[]) {
    return JSON.parse(await this.build.run(...args, '--data-dir', this.dataDir, '--json'));
  }

  /** The messages that the webhook at `OUTSIDE/name` has been sent. */
  messagesTo(name: string) {
    return this.received.filter(({ url }) => url === `${OUTSIDE}/${name}`).map(({ text }) => JSON.parse(text));
  }

  async stop() {
    await this.server?.stop();
    await this.outside?.stop();
    this.outside = undefined;
    globalThis.fetch = this.realFetch;
  }

  async remove() {
    await this.stop();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  private readonly fetch = async (target, init: RequestInit = {}) => {
    const { origin, host, pathname, search } = new URL(target);
    if (!TENANT_ORIGINS.includes(origin)) throw new Error(`${target} is not a URL of this installation.`);
    const headers = new Headers(init.headers);
    headers.set('x-forwarded-host', host);
    return this.realFetch(`http://127.0.0.1:${this.port}${pathname}${search}`, {
      ...init,
      headers,
      redirect: 'manual',
    });
  };

  private async answer(incoming, outgoing) {
    const { method, headers } = incoming;
    const url = incoming.url.replace(/^\/(\w+)\//, '$1://');
    const request = { url, method, headers, text: Buffer.concat(await incoming.toArray()).toString() };
    const isOutside = url.startsWith(`${OUTSIDE}/`);
    if (isOutside) this.received.push(request);
    const response = isOutside
      ? this.answerOutside(request)
      : await this.fetch(url, { headers: { accept: headers.accept ?? '*/*' } });
    outgoing.writeHead(response.status, { 'content-type': response.headers.get('content-type') ?? 'text/plain' });
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  }
}
