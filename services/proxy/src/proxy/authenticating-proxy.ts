import { Authenticator, dpopChallenge } from '@podstead/authentication';
import type { Settings } from '@podstead/config';
import { FIRST_TENANT } from '@podstead/identifiers';
import type { Logger } from '@podstead/logging';
import { addressMatcher, OutboundHttp } from '@podstead/outbound-http';
import { errorMessage, OperatorError, Problem, sendProblem } from '@podstead/problems';
import { Tenant } from '@podstead/service-contracts';
import { asProblem, Clock, refuseOnSocket, type RequestHandler } from '@podstead/service-runtime';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { Backend } from './backend.js';
import { backendFields, isUsableAsAgentHeader, type Field } from './headers.js';
import { MemoryReplayStore } from './memory-replay-store.js';

export interface ProxyOptions {
  readonly backendUri: string;
  readonly backendTimeoutMs: number;
  /** The header that carries the WebID. */
  readonly header: string;
  /** The public origin, for which DPoP proofs are made. */
  readonly serverName: string;
}

/** With the default clock tolerance, enough for about 2,000 signed requests a second. */
const MAX_REMEMBERED_PROOFS = 500_000;

const pathOf = ({ url = '' }: IncomingMessage): string => url.split(/[?#]/, 1)[0] ?? url;

/** Solid login in front of any HTTP application. */
export class AuthenticatingProxy implements RequestHandler {
  private readonly tenant: Tenant;
  private readonly authenticator: Authenticator;
  private readonly backend: Backend;
  private readonly isTrustedProxy: (address: string) => boolean;

  constructor(
    private readonly options: ProxyOptions,
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {
    const { backendUri, backendTimeoutMs, header, serverName } = options;
    if (!isUsableAsAgentHeader(header)) {
      throw new OperatorError(
        `--header must be a name that HTTP does not use itself, such as XXX-Agent, not "${header}".`,
      );
    }
    const { now } = new Clock();
    const record = { id: FIRST_TENANT, baseUrl: serverName, serviceOrigins: {}, suspended: false, overrides: {} };
    this.tenant = new Tenant(record, settings.tenantDefaults);
    this.authenticator = new Authenticator({
      outbound: new OutboundHttp(settings),
      replays: new MemoryReplayStore(MAX_REMEMBERED_PROOFS, now),
      now,
      clockTolerance: settings.clockTolerance,
    });
    const addedFields = settings.sourceUrl === undefined ? [] : [['Source', settings.sourceUrl] as const];
    this.backend = new Backend({ url: new URL(backendUri), serverName, timeoutMs: backendTimeoutMs, addedFields });
    this.isTrustedProxy = addressMatcher(settings.trustedProxies);
  }

  isReady(): Promise<boolean> {
    return Promise.resolve(true);
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      await this.backend.forward(request, response, await this.fieldsFor(request));
    } catch (error) {
      if (response.headersSent) return void response.destroy();
      sendProblem(response, this.refusal(request, error), pathOf(request));
      request.unpipe().resume();
    }
  }

  async upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    try {
      await this.backend.tunnel(request, socket, head, await this.fieldsFor(request));
    } catch (error) {
      refuseOnSocket(socket, this.refusal(request, error), pathOf(request));
    }
  }

  close(): void {
    this.backend.closeTunnels();
  }

  private async fieldsFor(request: IncomingMessage): Promise<Field[]> {
    const { method = 'GET', headers, rawHeaders, socket } = request;
    const { header: agentHeader, serverName } = this.options;
    const path = pathOf(request);
    if (!path.startsWith('/')) throw new Problem('bad-request', 'The request target must be a path.');
    const { agent } = await this.authenticator.authenticate(this.tenant, { method, url: serverName + path, headers });

    const peer = socket.remoteAddress ?? '';
    const earlier = this.isTrustedProxy(peer) ? (headers['x-forwarded-for'] ?? []) : [];
    const clientAddresses = [earlier, peer].flat().join(', ');
    return backendFields(rawHeaders, {
      agentHeader,
      webId: agent?.webId,
      serverName: new URL(serverName),
      clientAddresses,
    });
  }

  /** CORS is the backend's business, but an app must be able to see why the proxy refused. */
  private refusal({ headers: { origin } }: IncomingMessage, error: unknown): Problem {
    const problem = asProblem(error, this.logger);
    if (problem.kind === 'bad-gateway' || problem.kind === 'gateway-timeout') {
      this.logger.warn({ err: errorMessage(problem.cause ?? problem) }, 'The backend did not answer.');
    }
    const { sourceUrl } = this.settings;
    const headers = {
      ...problem.headers,
      ...(problem.kind === 'unauthenticated' && { 'www-authenticate': dpopChallenge(problem) }),
      ...(origin && { 'access-control-allow-origin': origin, 'access-control-expose-headers': 'WWW-Authenticate' }),
      ...(sourceUrl && { source: sourceUrl }),
      vary: 'Origin',
    };
    return new Problem(problem.kind, problem.message, { headers });
  }
}
