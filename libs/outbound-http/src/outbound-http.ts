import type { Settings } from '@podstead/config';
import { isLoopbackHost } from '@podstead/identifiers';
import { errorMessage, Problem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';
import { AddressGuard } from './address-guard.js';
import { ResponseCache } from './response-cache.js';
import { Transport, type HeaderValues, type HopRequest, type HopResponse, type TlsIdentity } from './transport.js';
import { UrlRewriter } from './url-rewriter.js';

export interface OutboundRequest {
  readonly method?: 'GET' | 'HEAD' | 'POST';
  readonly headers?: HeaderValues;
  readonly body?: string | Buffer;
  readonly timeoutMs?: number;
  /** Only GET and HEAD follow redirects. */
  readonly maxRedirects?: number;
  readonly tls?: TlsIdentity | undefined;
  /** Ends the fetch early. */
  readonly signal?: AbortSignal;
}

export interface OutboundResponse {
  /** After redirects. A catalog does not change it. */
  readonly url: string;
  readonly status: number;
  readonly ok: boolean;
  readonly headers: Headers;
  /** It may be shared with the cache, so leave it as it is. */
  readonly body: Buffer;
}

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** The only way to fetch a URL that a caller chose. A failure is a `bad-gateway` problem that names the cause. */
export class OutboundHttp {
  private readonly transports: Readonly<Record<'public' | 'loopback', Transport>>;
  private readonly cache: ResponseCache;
  private readonly rewriter: UrlRewriter;

  constructor(private readonly settings: Settings) {
    const transport = (allowsLoopback: boolean): Transport =>
      new Transport(new AddressGuard(settings.outboundAllowList, allowsLoopback), settings.outboundMaxSize);
    this.transports = { public: transport(false), loopback: transport(true) };
    this.cache = new ResponseCache(settings.outboundCacheSize, settings.outboundCacheMaxAge);
    this.rewriter = new UrlRewriter(settings.xmlCatalogFiles);
  }

  async fetch(tenant: Tenant, url: string, request: OutboundRequest = {}): Promise<OutboundResponse> {
    const { timeoutMs = this.settings.outboundTimeout } = request;
    const ending = new AbortController();
    const timer = setTimeout(() => ending.abort(new Error(`it did not answer within ${timeoutMs} ms`)), timeoutMs);
    const cancel = (): void => ending.abort(new Error('the fetch was cancelled'));
    // undici heeds a signal only once it is connected, and a name lookup or a handshake can hang too.
    const ended = new Promise<never>((_resolve, reject) =>
      ending.signal.addEventListener('abort', () => reject(ending.signal.reason as Error)),
    );
    request.signal?.addEventListener('abort', cancel);
    if (request.signal?.aborted) cancel();
    try {
      return await Promise.race([ended, this.follow(tenant, url, request, ending.signal)]);
    } catch (cause) {
      throw new Problem('bad-gateway', `${url} could not be fetched: ${errorMessage(cause)}.`, { cause });
    } finally {
      clearTimeout(timer);
      request.signal?.removeEventListener('abort', cancel);
    }
  }

  close(): void {
    for (const transport of Object.values(this.transports)) transport.close().catch(() => undefined);
  }

  private async follow(
    tenant: Tenant,
    start: string,
    request: OutboundRequest,
    signal: AbortSignal,
  ): Promise<OutboundResponse> {
    const { method = 'GET', body, tls, maxRedirects = this.settings.outboundMaxRedirects } = request;
    let headers = Object.fromEntries(new Headers(request.headers));
    let url = httpUrl(start);
    for (let redirects = 0; ; redirects++) {
      const response = await this.send(tenant, { url, method, headers, body, tls, signal });
      const { status } = response;
      const { location } = response.headers;
      if (method === 'POST' || location === undefined || !REDIRECTS.has(status)) {
        return {
          ...response,
          url: url.href,
          ok: status >= 200 && status < 300,
          headers: new Headers(response.headers),
        };
      }
      if (redirects === maxRedirects) throw new Error(`it redirects more than ${maxRedirects} times`);
      const next = httpUrl(location, url);
      if (url.protocol === 'https:' && next.protocol === 'http:') throw new Error('it redirects from https to http');
      if (next.origin !== url.origin) headers = withoutCredentials(headers);
      url = next;
    }
  }

  private send(tenant: Tenant, request: HopRequest): Promise<HopResponse> {
    const transport = this.transports[isLoopbackHost(new URL(tenant.baseUrl).hostname) ? 'loopback' : 'public'];
    const identified = { 'user-agent': 'Podstead' };
    const download = async (url: URL): Promise<Buffer> => {
      const { status, body } = await transport.send({
        url,
        method: 'GET',
        headers: identified,
        signal: request.signal,
      });
      if (status !== 200) throw new Error(`it answered ${status}`);
      return body;
    };
    return this.cache.answer(tenant.id, request, async (hop) => {
      const url = await this.rewriter.rewrite(hop.url, download);
      return transport.send({ ...hop, url, headers: { ...identified, ...hop.headers } });
    });
  }
}

/** Without the parts that are never sent. */
function httpUrl(reference: string, base?: URL): URL {
  const url = URL.parse(reference, base?.href);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new Error(`it ${base ? 'redirects to something that ' : ''}is not an http or https URL`);
  }
  return Object.assign(url, { hash: '', username: '', password: '' });
}

function withoutCredentials(headers: HeaderValues): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !/^(authorization|cookie|dpop)$/.test(name)));
}
