import type { Settings } from '@podstead/config';
import { errorCode, Problem, PROBLEM_MEDIA_TYPE, problemDocument, sendProblem } from '@podstead/problems';
import { createServer, STATUS_CODES, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { closeGracefully, listen, SERVER_OPTIONS } from './listening.js';

export interface RequestHandler {
  isReady(): Promise<boolean>;
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void>;
}

type ListenSettings = Pick<Settings, 'port' | 'host' | 'shutdownTimeout'>;

const MAX_HEADER_BYTES = 32 * 1024;
const IDLE_TIMEOUT_MS = 120_000;

const notReady = (): Problem =>
  new Problem('unavailable', 'The server is not ready. Try again shortly.', { headers: { 'retry-after': '1' } });

/** The public port. It is taken before anything else starts, and answers 503 until it is opened. */
export class FrontServer {
  private handler: RequestHandler | undefined;
  private closing = false;
  private readonly server: Server;

  private constructor(private readonly settings: ListenSettings) {
    const options = { ...SERVER_OPTIONS, maxHeaderSize: MAX_HEADER_BYTES };
    this.server = createServer(options, (request, response) => void this.answer(request, response));
    this.server.timeout = IDLE_TIMEOUT_MS;
    this.server.on('clientError', (error, socket) => refuseOnSocket(socket, unparsable(error), '/'));
    this.server.on('upgrade', (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      if (request.headers.upgrade?.toLowerCase() !== 'websocket') this.declineUpgrade(request, socket, head);
      else if (this.handler) void this.handler.upgrade(request, socket, head);
      else refuseOnSocket(socket, notReady(), '/');
    });
  }

  static async listen(settings: ListenSettings): Promise<FrontServer> {
    const front = new FrontServer(settings);
    await listen(front.server, settings.host, settings.port, '--port');
    return front;
  }

  get address(): AddressInfo {
    return this.server.address() as AddressInfo;
  }

  open(handler: RequestHandler): void {
    this.handler = handler;
  }

  close(): Promise<void> {
    this.closing = true;
    return closeGracefully(this.server, this.settings.shutdownTimeout);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (this.closing) response.setHeader('connection', 'close');
    const [, probe] = /^\/health\/(live|ready)(\?|$)/.exec(request.url ?? '') ?? [];
    if (probe === undefined && this.handler) return this.handler.handle(request, response);

    const isUp = probe === 'live' || (probe === 'ready' && !this.closing && (await this.handler?.isReady()));
    if (!isUp) return sendProblem(response, notReady(), probe ? `/health/${probe}` : '/');
    response.setHeader('content-type', 'application/json').setHeader('cache-control', 'no-store');
    response.end('{"status":"up"}');
  }

  /** Java's HTTP client offers `h2c` with every plain request. Node has let go of the socket, so it is parsed anew. */
  private declineUpgrade({ method, url, rawHeaders }: IncomingMessage, socket: Duplex, head: Buffer): void {
    const lines = rawHeaders.flatMap((name, index) =>
      index % 2 === 0 && name.toLowerCase() !== 'upgrade' ? [`${name}: ${rawHeaders[index + 1] ?? ''}\r\n`] : [],
    );
    socket.unshift(
      Buffer.concat([Buffer.from(`${method ?? ''} ${url ?? ''} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1'), head]),
    );
    this.server.emit('connection', socket);
  }
}

function unparsable(error: Error): Problem {
  switch (errorCode(error)) {
    case 'HPE_INVALID_METHOD':
      return new Problem('method-not-allowed', 'This HTTP method is not known.', {
        headers: { allow: 'GET, HEAD, OPTIONS, PUT, POST, PATCH, DELETE' },
      });
    case 'HPE_HEADER_OVERFLOW':
      return new Problem('headers-too-large', `The URL and headers may have at most ${MAX_HEADER_BYTES} bytes.`);
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return new Problem('request-timeout', 'The request headers did not arrive in time.');
    default:
      return new Problem('bad-request', 'The request is not valid HTTP/1.1.');
  }
}

/** For a connection that has no response object. */
export function refuseOnSocket(socket: Duplex, problem: Problem, instance: string): void {
  if (!socket.writable) return void socket.destroy();
  const body = JSON.stringify(problemDocument(problem, instance));
  const headers = {
    ...problem.headers,
    'content-type': PROBLEM_MEDIA_TYPE,
    'content-length': Buffer.byteLength(body),
    connection: 'close',
  };
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
  socket.end(`HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status] ?? ''}\r\n${lines.join('')}\r\n${body}`);
  setTimeout(() => socket.destroy(), 1000).unref();
}
