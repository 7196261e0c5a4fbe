import type { Settings } from '@podstead/config';
import { isLoopbackHost } from '@podstead/identifiers';
import { errorMessage, Problem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';
import { LRUCache } from 'lru-cache';
import { isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { AddressGuard } from './address-guard.js';

export interface OutboundRequest {
  readonly method?: 'GET' | 'HEAD' | 'POST';
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Buffer;
  readonly timeoutMs?: number;
  /** Only GET and HEAD follow redirects. */
  readonly maxRedirects?: number;
}

export interface OutboundResponse {
  /** After redirects. */
  readonly url: string;
  readonly status: number;
  readonly ok: boolean;
  readonly headers: Headers;
  readonly body: Buffer;
}

interface Route {
  readonly guard: AddressGuard;
  readonly agent: Dispatcher;
  readonly cached: Dispatcher;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_TENANTS = 200;

/** The only way to fetch a URL that a caller chose. A failure is a `bad-gateway` problem that names the cause. */
export class OutboundHttp {
  private readonly routes = new LRUCache<string, Promise<Route>>({
    max: MAX_TENANTS,
    dispose: (route) => void route.then(({ agent }) => agent.close()).catch(() => undefined),
  });

  constructor(private readonly settings: Settings) {}

  async fetch(tenant: Tenant, url: string, request: OutboundRequest = {}): Promise<OutboundResponse> {
    const { method = 'GET', timeoutMs = this.settings.outboundTimeout } = request;
    const { maxRedirects = this.settings.outboundMaxRedirects } = request;
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const route = await this.routeOf(tenant);
      let target = new URL(url);
      let headers = request.headers ?? {};
      for (let redirects = 0; ; redirects++) {
        const response = await this.send(route, target, { ...request, headers }, signal);
        const location = response.headers.get('location');
        if (method === 'POST' || location === null || !REDIRECTS.has(response.status)) return response;
        if (redirects === maxRedirects) throw new Error(`it redirects more than ${maxRedirects} times`);
        const next = new URL(location, target);
        if (next.origin !== target.origin) headers = withoutCredentials(headers);
        target = next;
      }
    } catch (cause) {
      const reason = signal.aborted ? `it did not answer within ${timeoutMs} ms` : errorMessage(cause);
      throw new Problem('bad-gateway', `${url} could not be fetched: ${reason}.`, { cause });
    }
  }

  close(): void {
    this.routes.clear();
  }

  private async send(route: Route, url: URL, request: OutboundRequest, signal: AbortSignal): Promise<OutboundResponse> {
    if (url.protocol !== 'http:' && url.protocol !== 'https:') throw new Error('it is not an http or https URL');
    const literal = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(literal) && !route.guard.allows(literal)) throw new Error('it is on a private network');

    const response = await route.cached.request({
      origin: url.origin,
      path: url.pathname + url.search,
      method: request.method ?? 'GET',
      headers: { 'user-agent': 'Podstead', ...request.headers },
      body: request.body ?? null,
      signal,
    });
    const headers = new Headers();
    for (const [name, values] of Object.entries(response.headers)) {
      for (const value of [values ?? []].flat()) headers.append(name, value);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > this.settings.outboundMaxSize)
        throw new Error(`it is larger than ${this.settings.outboundMaxSize} bytes`);
      chunks.push(chunk);
    }
    const status = response.statusCode;
    return {
      url: url.href.replace(/#.*/s, ''),
      status,
      ok: status >= 200 && status < 300,
      headers,
      body: Buffer.concat(chunks),
    };
  }

  private routeOf(tenant: Tenant): Promise<Route> {
    const route = this.routes.get(tenant.id) ?? this.openRoute(tenant);
    this.routes.set(tenant.id, route);
    return route;
  }

  private async openRoute(tenant: Tenant): Promise<Route> {
    const { Agent, cacheStores, interceptors } = await import('undici');
    const { outboundAllowList, outboundCacheSize, outboundMaxSize } = this.settings;
    const guard = new AddressGuard(outboundAllowList, isLoopbackHost(new URL(tenant.baseUrl).hostname));
    const agent = new Agent({ connect: { lookup: guard.lookup } });
    const store = new cacheStores.MemoryCacheStore({ maxSize: outboundCacheSize, maxEntrySize: outboundMaxSize });
    return { guard, agent, cached: agent.compose(interceptors.cache({ store })) };
  }
}

function withoutCredentials(headers: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !/^(authorization|cookie|dpop)$/i.test(name)));
}
