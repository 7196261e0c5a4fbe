import type { Settings } from '@podstead/config';
import { OperatorError, Problem, sendProblem } from '@podstead/problems';
import { refuseOnSocket, type RequestHandler } from '@podstead/service-runtime';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { PAGE_HEADERS, redirectPage } from './redirect-page.js';

export interface ClientDescription {
  readonly clientId: string;
  readonly redirectUri: string;
  readonly clientName?: string | undefined;
  readonly clientUri?: string | undefined;
}

const ALLOW = 'GET, HEAD, OPTIONS';

const notFound = (): Problem => new Problem('not-found', 'There is nothing at this URL.');

/** The two public pages of an app that has no web server. They answer at their paths, whatever the host. */
export class ClientService implements RequestHandler {
  private readonly documentPath: string;
  private readonly redirectPath: string;

  constructor(
    private readonly client: ClientDescription,
    private readonly settings: Settings,
  ) {
    this.documentPath = new URL(client.clientId).pathname;
    this.redirectPath = new URL(client.redirectUri).pathname;
    if (client.redirectUri.includes('#')) throw new OperatorError('--redirect-uri must not have a fragment.');
    if (this.documentPath === this.redirectPath) {
      throw new OperatorError('--client-id and --redirect-uri must have different paths.');
    }
  }

  isReady(): Promise<boolean> {
    return Promise.resolve(true);
  }

  handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (this.settings.sourceUrl !== undefined) response.setHeader('source', this.settings.sourceUrl);
    this.answer(request, response);
    return Promise.resolve();
  }

  upgrade(_request: IncomingMessage, socket: Duplex): Promise<void> {
    refuseOnSocket(socket, notFound(), '/');
    return Promise.resolve();
  }

  private answer({ method, url = '' }: IncomingMessage, response: ServerResponse): void {
    const [, path = '', query] = /^([^?]*)(.*)$/s.exec(url) ?? [];
    if (path !== this.documentPath && path !== this.redirectPath) return sendProblem(response, notFound(), path);
    if (path === this.documentPath) response.setHeader('access-control-allow-origin', '*');
    if (method === 'OPTIONS') {
      response.writeHead(204, { allow: ALLOW, 'access-control-allow-headers': '*' }).end();
    } else if (method !== 'GET' && method !== 'HEAD') {
      sendProblem(
        response,
        new Problem('method-not-allowed', 'This can only be read.', { headers: { allow: ALLOW } }),
        path,
      );
    } else if (path === this.documentPath) {
      response.writeHead(200, { 'content-type': 'application/ld+json', 'cache-control': 'max-age=60' });
      response.end(JSON.stringify(this.document(), null, 2));
    } else {
      const { status, html } = redirectPage(new URLSearchParams(query), this.client.clientName ?? 'your app');
      response.writeHead(status, PAGE_HEADERS).end(html);
    }
  }

  /** Solid-OIDC §5.1. */
  private document(): object {
    const { clientId, redirectUri, clientName, clientUri } = this.client;
    return {
      '@context': ['https://www.w3.org/ns/solid/oidc-context.jsonld'],
      client_id: clientId,
      client_name: clientName,
      client_uri: clientUri,
      redirect_uris: [redirectUri],
      grant_types: ['authorization_code', 'refresh_token'],
      response_types: ['code'],
      scope: 'openid webid offline_access',
      token_endpoint_auth_method: 'none',
    };
  }
}
