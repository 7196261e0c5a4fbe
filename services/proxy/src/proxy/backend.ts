import { Problem } from '@podstead/problems';
import http, { type ClientRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import { endToEnd, fieldsOf, type Field } from './headers.js';

/** Shorter than most servers keep an idle connection, so that we do not send on one that is being closed. */
const IDLE_CONNECTION_MS = 1500;
const KEEP_ALIVE_MS = 30_000;

export interface BackendOptions {
  readonly url: URL;
  /** The public origin. */
  readonly serverName: string;
  readonly timeoutMs: number;
  /** Added to every answer. */
  readonly addedFields: readonly Field[];
}

/** The application behind the proxy. The operator named it, so it is reached without the address guard. */
export class Backend {
  private readonly agent: http.Agent;
  /** The path under which the application lives, with no final slash. */
  private readonly prefix: string;
  private readonly tunnels = new Set<Duplex>();

  constructor(private readonly options: BackendOptions) {
    const { protocol, hostname, pathname } = options.url;
    // Without this, Node would expect a certificate for the public name in `Host`.
    const servername = isIP(hostname.replace(/^\[|\]$/g, '')) ? '' : hostname;
    const pooling = { keepAlive: true, timeout: IDLE_CONNECTION_MS };
    this.agent = protocol === 'https:' ? new https.Agent({ ...pooling, servername }) : new http.Agent(pooling);
    this.prefix = pathname.replace(/\/$/, '');
  }

  /** Resolves once the answer has begun. Both bodies are streamed. */
  forward(request: IncomingMessage, response: ServerResponse, fields: readonly Field[]): Promise<void> {
    // A body without framing would be read as a second request, with headers that the client chose.
    const { 'transfer-encoding': coding, 'content-length': length } = request.headers;
    if (coding !== undefined && coding.toLowerCase() !== 'chunked') {
      throw new Problem('not-supported', 'The only transfer coding understood here is chunked.');
    }
    const framing: Field[] = coding === undefined ? [] : [['Transfer-Encoding', 'chunked']];
    if (coding === undefined && (length !== undefined || /^(POST|PUT|PATCH)$/.test(request.method ?? ''))) {
      framing.push(['Content-Length', length ?? '0']);
    }
    return this.exchange(request, [...fields, ...framing], response, (upstream, settle) => {
      upstream.on('response', (answer) => {
        // An event stream may be silent for any time.
        if (answer.headers['content-length'] === undefined)
          request.socket.setTimeout(0).setKeepAlive(true, KEEP_ALIVE_MS);
        settle(() => {
          response.writeHead(answer.statusCode ?? 502, this.publicFields(answer).flat());
          response.flushHeaders();
          pipeline(answer, response, () => request.unpipe(upstream).resume());
        });
      });
      request.pipe(upstream);
    });
  }

  /** The client's bytes reach the backend only once that has switched protocols. */
  tunnel(request: IncomingMessage, client: Duplex, head: Buffer, fields: readonly Field[]): Promise<void> {
    const upgrade: Field[] = [
      ['Connection', 'Upgrade'],
      ['Upgrade', 'websocket'],
    ];
    const begin = ({ statusCode = 502 }: IncomingMessage, answered: readonly Field[]): void => {
      const lines = answered.map(([name, value]) => `${name}: ${value}\r\n`).join('');
      client.write(`HTTP/1.1 ${statusCode} ${http.STATUS_CODES[statusCode] ?? ''}\r\n${lines}\r\n`, 'latin1');
    };
    return this.exchange(request, [...fields, ...upgrade], client, (upstream, settle) => {
      upstream.on('response', (answer) =>
        settle(() => {
          begin(answer, [...this.publicFields(answer), ['Connection', 'close']]);
          pipeline(answer, client, () => client.destroy());
        }),
      );
      upstream.on('upgrade', (answer, backend, backendHead) =>
        settle(() => {
          for (const socket of [request.socket, backend]) socket.setTimeout(0).setKeepAlive(true, KEEP_ALIVE_MS);
          begin(answer, fieldsOf(answer.rawHeaders));
          client.write(backendHead);
          backend.write(head);
          this.tunnels.add(client);
          pipeline(client, backend, () => undefined);
          pipeline(backend, client, () => {
            this.tunnels.delete(client);
            client.destroy();
          });
        }),
      );
      upstream.end();
    });
  }

  /** A WebSocket never finishes by itself, so it does not get to delay a shutdown. */
  closeTunnels(): void {
    for (const tunnel of this.tunnels) tunnel.destroy();
  }

  private exchange(
    { method, url: target = '' }: IncomingMessage,
    fields: readonly Field[],
    client: ServerResponse | Duplex,
    use: (upstream: ClientRequest, settle: (answer: () => void) => void) => void,
  ): Promise<void> {
    const { url, timeoutMs } = this.options;
    // Backends differ in what they take for a dot segment, so every reading of one is refused.
    if (this.prefix !== '' && /(\/|\\|%2f|%5c)(\.|%2e){2}(\/|\\|%2f|%5c|;|#|$)/i.test(target.split('?')[0] ?? '')) {
      throw new Problem('bad-request', 'The URL has a ".." segment.');
    }
    if (client.destroyed) return Promise.resolve();
    return new Promise((resolve, reject) => {
      const options = {
        method,
        path: this.prefix + target,
        headers: fields.flat(),
        agent: this.agent,
        timeout: timeoutMs,
      };
      const upstream = (url.protocol === 'https:' ? https : http).request(url, options);
      const fail = (cause: unknown): void =>
        reject(new Problem('bad-gateway', 'The application behind this proxy is not answering.', { cause }));
      upstream.on('error', fail).on('close', () => fail('The connection was closed.'));
      upstream.on('timeout', () => {
        reject(new Problem('gateway-timeout', `The application behind this proxy was silent for ${timeoutMs} ms.`));
        upstream.destroy();
      });
      client.once('close', () => {
        resolve();
        upstream.destroy();
      });
      use(upstream, (answer) => {
        try {
          upstream.setTimeout(0);
          answer();
          resolve();
        } catch (error) {
          fail(error);
          upstream.destroy();
        }
      });
    });
  }

  /** A redirect to the backend's own address would lead around the proxy, or nowhere. */
  private publicFields(answer: IncomingMessage): Field[] {
    const own = `${this.options.url.origin}${this.prefix}/`;
    return [...endToEnd(answer.rawHeaders), ...this.options.addedFields].map(([name, value]) =>
      /^(content-)?location$/i.test(name) && value.startsWith(own)
        ? [name, `${this.options.serverName}/${value.slice(own.length)}`]
        : [name, value],
    );
  }
}
