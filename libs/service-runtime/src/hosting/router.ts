import { hopsOf } from '@podstead/http-headers';
import { parseTenantId } from '@podstead/identifiers';
import { addressMatcher } from '@podstead/outbound-http';
import { Problem, sendProblem } from '@podstead/problems';
import { isDiscoveryPath, serviceAt, type ServiceName, type Tenant, type Trace } from '@podstead/service-contracts';
import { ServerResponse, type IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { isOperator } from '../gate/gate.js';
import { allowOrigin, answerPreflight } from '../http/cors.js';
import { refuseOnSocket, type RequestHandler } from '../http/front-server.js';
import { asProblem } from '../http/problem-filter.js';
import { RateLimiter } from '../http/rate-limiter.js';
import { attachContext } from '../http/request-context.js';
import { logRequest, traceRequest } from '../http/request-trace.js';
import type { HostedService, Platform } from './hosted-service.js';

/** With the admin token, this header names the tenant, so that commands work through any address of the server. */
const TENANT_HEADER = 'podstead-tenant';

const pathOf = ({ url = '/' }: IncomingMessage): string => url.split(/[?#]/, 1)[0] ?? url;

/** Chooses the tenant by host and the service by path. */
export class Router implements RequestHandler {
  private readonly services: ReadonlyMap<ServiceName | undefined, HostedService>;
  private readonly rateLimiter = new RateLimiter();
  private readonly isTrustedProxy: (address: string) => boolean;

  constructor(
    services: readonly HostedService[],
    private readonly platform: Platform,
  ) {
    this.services = new Map(services.map((service) => [service.definition.name, service]));
    this.isTrustedProxy = addressMatcher(platform.settings.trustedProxies);
  }

  async isReady(): Promise<boolean> {
    const pings = await Promise.allSettled(
      [...this.services.values()].map(({ database }) => database.pool.query('select')),
    );
    return pings.every(({ status }) => status === 'fulfilled');
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    try {
      allowOrigin(request, response, this.mayUseCookies(path));
      const trace = traceRequest(request, response, this.platform.settings);
      logRequest(this.platform.logger, request, response, trace);
      if (answerPreflight(request, response)) return;
      const service = await this.route(request, response, trace);
      service.handle(request, response);
    } catch (error) {
      sendProblem(response, asProblem(error, this.platform.logger), path);
    }
  }

  async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const path = pathOf(request);
    try {
      const unused = new ServerResponse(request);
      const { upgrades } = await this.route(request, unused, traceRequest(request, unused, this.platform.settings));
      await upgrades.answer(request, unused, socket, head);
    } catch (error) {
      refuseOnSocket(socket, asProblem(error, this.platform.logger), path);
    }
  }

  /** A path that no service owns may yet turn out to be the wallet's. */
  private mayUseCookies(path: string): boolean {
    const definition = this.services.get(serviceAt(path))?.definition;
    return !definition || (definition.cookiePaths ?? []).some((prefix) => path.startsWith(prefix));
  }

  private async route(request: IncomingMessage, response: ServerResponse, given: Trace): Promise<HostedService> {
    const { settings, installation, tenants, observers } = this.platform;
    if ((request.url?.length ?? 0) > settings.maxUrlLength) {
      throw new Problem('url-too-long', `A URL may have at most ${settings.maxUrlLength} characters.`);
    }
    const namedTenant = request.headers[TENANT_HEADER];
    if (namedTenant !== undefined && !isOperator(request, installation.adminToken)) {
      throw new Problem('forbidden', 'The admin token is not right.');
    }
    const host = this.hostOf(request);
    const tenant =
      typeof namedTenant === 'string' ? await tenants.byId(parseTenantId(namedTenant)) : await tenants.atHost(host);
    if (!tenant) throw new Problem('not-found', `Nothing is hosted at ${host}. Use the server's base URL.`);
    if (namedTenant === undefined) {
      if (tenant.suspended) throw new Problem('forbidden', 'This site has been suspended.');
      this.rateLimiter.admit(tenant, performance.now());
    }

    const publicPath = pathOf(request);
    if (serviceAt(publicPath) === undefined && isWalletOnlyHost(tenant, host))
      request.url = `/datawallet${request.url ?? ''}`;
    const path = pathOf(request);
    const service = this.services.get(serviceAt(path));
    const origin =
      service && (namedTenant ? tenant.origins[service.definition.name] : originFor(tenant, service, host, path));
    if (!service || origin === undefined) throw new Problem('not-found', 'There is nothing at this URL.');
    const { name } = service.definition;
    const trace = observers.reduce((current, observer) => observer.request(name, request, response, current), given);
    attachContext(request, {
      tenant,
      path,
      url: origin + publicPath,
      clientAddress: this.clientAddressOf(request),
      trace,
      settings,
    });
    return service;
  }

  private hostOf({ headers, socket }: IncomingMessage): string {
    const forwarded = this.isTrustedProxy(socket.remoteAddress ?? '') ? headers['x-forwarded-host'] : undefined;
    const host = hopsOf(forwarded).at(-1) ?? headers.host;
    return (host ?? '').toLowerCase().replace(/:(80|443)$/, '');
  }

  /** The nearest address that is not one of our own proxies. Anything further left is the client's own claim. */
  private clientAddressOf({ headers, socket }: IncomingMessage): string {
    const peer = socket.remoteAddress ?? '';
    if (!this.isTrustedProxy(peer)) return peer;
    const hops = hopsOf(headers['x-forwarded-for']);
    return hops.findLast((hop) => !this.isTrustedProxy(hop)) ?? hops[0] ?? peer;
  }
}

/** There, the wallet's API also answers without its prefix, as it does on Inrupt's `datawallet.` host. */
function isWalletOnlyHost({ origins }: Tenant, host: string): boolean {
  return Object.entries(origins).every(([service, origin]) => origin.endsWith(`//${host}`) === (service === 'wallet'));
}

/** A service answers only on its own host, which keeps stored content away from the hosts that hold cookies. */
function originFor(tenant: Tenant, { definition }: HostedService, host: string, path: string): string | undefined {
  const own = tenant.origins[definition.name];
  const candidates = isDiscoveryPath(path) ? [own, tenant.baseUrl, ...Object.values(tenant.origins)] : [own];
  return candidates.find((origin) => origin.endsWith(`//${host}`));
}
