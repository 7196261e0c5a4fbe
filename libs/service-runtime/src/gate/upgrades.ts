import { Problem } from '@podstead/problems';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { requestContextOf } from '../http/request-context.js';
import type { Who } from './access.js';
import type { Gate } from './gate.js';

export interface SocketRoute {
  readonly path: string;
  readonly access: Who;
  /** It may throw a problem, which is then sent as the answer. */
  accept(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void>;
}

/** Where a service takes the WebSocket handshakes that arrive at its paths. */
export class Upgrades {
  private readonly routes = new Map<string, SocketRoute>();

  constructor(private readonly gate: Gate) {}

  add(route: SocketRoute): void {
    this.routes.set(route.path, route);
  }

  async answer(request: IncomingMessage, response: ServerResponse, socket: Duplex, head: Buffer): Promise<void> {
    const context = requestContextOf(request);
    const route = this.routes.get(context.path);
    if (!route) throw new Problem('not-found', 'There is no WebSocket at this URL.');
    context.admission = await this.gate.admit({ who: route.access }, { request, response });
    await route.accept(request, socket, head);
  }
}
