import type { Settings } from '@podstead/config';
import { Problem, sendProblem } from '@podstead/problems';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { CallHandler } from '../calls/call-handler.js';
import { internalTls } from '../calls/mutual-tls.js';
import { closeGracefully, listen, SERVER_OPTIONS } from '../http/listening.js';
import type { Metrics } from '../telemetry/metrics.js';

/** The port for metrics and for calls between services. It is never exposed. */
export class InternalServer {
  private readonly server: Server;

  constructor(
    private readonly settings: Settings,
    metrics: Metrics,
    calls: CallHandler | undefined,
  ) {
    const answer: RequestListener = (request, response) => {
      if (request.url === '/metrics') void metrics.serve(response);
      else if (calls) void calls.handle(request, response);
      else sendProblem(response, new Problem('not-found', 'This port serves /metrics.'), '/');
    };
    const tls = internalTls(settings);
    this.server = tls
      ? createTlsServer({ ...SERVER_OPTIONS, ...tls, requestCert: true, rejectUnauthorized: true }, answer)
      : createServer(SERVER_OPTIONS, answer);
  }

  listen(port: number): Promise<void> {
    return listen(this.server, this.settings.host, port, 'PODSTEAD_INTERNAL_PORT');
  }

  close(): Promise<void> {
    return closeGracefully(this.server, this.settings.shutdownTimeout);
  }
}
