import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import type { WebSocket, WebSocketServer } from 'ws';
import type { Ending } from '../listeners/listener.js';

/** RFC 6455 §7.4 and its registry. */
const CLOSINGS: Record<Ending, readonly [code: number, reason: string]> = {
  cancelled: [1000, 'The channel was cancelled.'],
  expired: [1000, 'The channel has expired.'],
  refused: [1008, 'You may no longer read the topic.'],
  overrun: [1013, 'You fell too far behind. Read the topic and connect again.'],
  interrupted: [1013, 'Changes may have been missed. Read the topic and connect again.'],
  shutdown: [1001, 'The server is stopping. Connect again.'],
};
const PING_EVERY_MS = 30_000;
const CLOSE_GRACE_MS = 1000;
/** Room for `sub` and the longest URL. */
const MAX_MESSAGE_BYTES = 16 * 1024;

export const closingReason = (ending: Ending): string => CLOSINGS[ending][1];

/** Loaded at the first socket. It takes the first offered subprotocol that it knows, or else the first of all. */
export async function socketServer(subprotocol: string): Promise<WebSocketServer> {
  const { WebSocketServer } = await import('ws');
  return new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_MESSAGE_BYTES,
    handleProtocols: (offered) => (offered.has(subprotocol) ? subprotocol : ([...offered][0] ?? false)),
  });
}

/** An open WebSocket. Pings keep proxies from closing it, and find a peer that has vanished. */
export class SocketConnection {
  private constructor(readonly socket: WebSocket) {
    let answered = true;
    const pinging = setInterval(() => {
      if (!answered) return socket.terminate();
      answered = false;
      socket.ping();
    }, PING_EVERY_MS);
    socket.on('pong', () => (answered = true));
    socket.on('close', () => clearInterval(pinging));
    // `ws` closes the socket itself, with the code that fits.
    socket.on('error', () => undefined);
  }

  /** If the handshake is faulty, it is refused and `use` is not called. */
  static accept(
    server: WebSocketServer,
    [request, socket, head]: Handshake,
    use: (connection: SocketConnection) => void,
  ): void {
    server.handleUpgrade(request, socket, head, (accepted) => use(new SocketConnection(accepted)));
  }

  send(text: string): Promise<void> {
    return new Promise((resolve) => this.socket.send(text, () => resolve()));
  }

  end(ending: Ending): void {
    this.socket.close(...CLOSINGS[ending]);
    setTimeout(() => this.socket.terminate(), CLOSE_GRACE_MS).unref();
  }
}

export type Handshake = readonly [request: IncomingMessage, socket: Duplex, head: Buffer];
