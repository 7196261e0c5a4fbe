import { Inject, Injectable } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { isJsonObject } from '@podstead/credentials';
import { OutboundHttp } from '@podstead/outbound-http';
import { Problem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';

/** Inrupt's service allows this one without an entry in the list. */
const ODRL_CONTEXT = 'http://www.w3.org/ns/odrl.jsonld';

function parseContext(url: string, body: Buffer): object {
  try {
    const document: unknown = JSON.parse(new TextDecoder().decode(body));
    if (isJsonObject(document) && '@context' in document) return document;
  } catch {
    // Refused below.
  }
  throw new Problem('bad-request', `${url} is not a JSON-LD context.`);
}

/** JSON-LD contexts that are not built in. */
@Injectable()
export class RemoteContexts {
  private readonly cache: LRUCache<string, { document: object; fetchedAt: number }> | undefined;

  constructor(
    @Inject(Settings) { jsonldCacheSize }: Settings,
    private readonly outbound: OutboundHttp,
    private readonly clock: Clock,
  ) {
    this.cache = jsonldCacheSize > 0 ? new LRUCache({ max: jsonldCacheSize }) : undefined;
  }

  async load(tenant: Tenant, url: string): Promise<object> {
    const { jsonldContextAllowList: allowed, jsonldContextDenyList: denied, jsonldCacheDuration } = tenant.settings;
    const isAllowed = allowed === 'any' || allowed.includes(url) || url === ODRL_CONTEXT;
    if (!isAllowed || denied.includes(url.replace(/#.*/s, ''))) {
      throw new Problem('bad-request', `The context ${url} is not allowed here.`);
    }
    const key = `${tenant.id} ${url}`;
    const now = this.clock.now().getTime();
    const cached = this.cache?.get(key);
    if (cached && now - cached.fetchedAt < jsonldCacheDuration) return cached.document;

    const response = await this.outbound.fetch(tenant, url, {
      // The settings decide how long a context is kept, not its headers.
      headers: { accept: 'application/ld+json, application/json', 'cache-control': 'no-store' },
      timeoutMs: tenant.settings.jsonldTimeout,
      maxRedirects: tenant.settings.jsonldMaxRedirects,
    });
    if (denied.includes(response.url)) throw new Problem('bad-request', `The context ${url} leads to a denied one.`);
    if (!response.ok) throw new Problem('bad-gateway', `The context ${url} answered ${response.status}.`);
    const document = parseContext(url, response.body);
    this.cache?.set(key, { document, fetchedAt: now });
    return document;
  }
}
