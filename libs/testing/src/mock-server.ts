import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface MockServer {
  /** With no final slash. */
  readonly url: string;
  readonly server: Server;
  stop(): Promise<void>;
}

/** Plays an outside party, on loopback. */
export async function startMockServer(listener: RequestListener): Promise<MockServer> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    server,
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
