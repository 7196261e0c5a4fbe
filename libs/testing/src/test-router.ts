import { serviceAt, type ServiceName } from '@podstead/service-contracts';
import { once } from 'node:events';
import { Agent, createServer, request, type IncomingMessage } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';

/** Pins a request to one replica, by its index. Other requests take turns. */
export const REPLICA_HEADER = 'x-test-replica';

/** Plays the ingress: it picks a service by path, and changes nothing else. Gives the function that stops it. */
export async function startRouter(
  port: number,
  portsOf: (service: ServiceName) => readonly number[],
): Promise<() => void> {
  const agent = new Agent({ keepAlive: true });
  let turn = 0;
  const portFor = ({ url = '/', headers }: IncomingMessage): number => {
    // A path that no service owns can only be one of the wallet's, on a host of its own.
    const ports = portsOf(serviceAt(url.split('?')[0] ?? url) ?? 'wallet');
    return ports[Number(headers[REPLICA_HEADER] ?? turn++) % ports.length] ?? 0;
  };

  const server = createServer(
    { maxHeaderSize: 65_536, requestTimeout: 0, keepAliveTimeout: 65_000 },
    (incoming, response) => {
      const { method, url: path, rawHeaders: headers } = incoming;
      const outgoing = request({
        host: '127.0.0.1',
        port: portFor(incoming),
        method,
        path,
        headers,
        agent,
        maxHeaderSize: 65_536,
      });
      outgoing.on('response', (answer) => {
        response.writeHead(answer.statusCode ?? 502, answer.rawHeaders).flushHeaders();
        pipeline(answer, response, () => undefined);
      });
      outgoing.on('error', () => response.headersSent || response.writeHead(502).end());
      response.on('close', () => response.writableFinished || outgoing.destroy());
      outgoing.flushHeaders();
      incoming.pipe(outgoing);
    },
  );
  const tunnel = (socket: NodeJS.ReadWriteStream, target: number, first: Buffer | string): void => {
    const upstream = connect(target, '127.0.0.1');
    upstream.write(first);
    pipeline(socket, upstream, socket, () => undefined);
  };
  server.on('upgrade', (incoming, socket) => {
    const lines = Object.entries(incoming.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
    tunnel(socket, portFor(incoming), `GET ${incoming.url ?? '/'} HTTP/1.1\r\n${lines.join('')}\r\n`);
  });
  // What Node cannot parse is for a service to refuse.
  server.on('clientError', (error: Error & { rawPacket?: Buffer }, socket) => {
    if (error.rawPacket && socket.writable) tunnel(socket, portsOf('storage')[0] ?? 0, error.rawPacket);
    else socket.destroy();
  });

  await once(server.listen(port, '127.0.0.1'), 'listening');
  return () => {
    server.close();
    server.closeAllConnections();
    agent.destroy();
  };
}
