import { Injectable } from '@nestjs/common';
import { requestContextOf, Upgrades } from '@podstead/service-runtime';
import type { WebSocketServer } from 'ws';
import { Channels, type Channel } from '../channels/channels.js';
import { Listeners } from '../listeners/listeners.js';
import type { Change } from '../model/change.js';
import { essMessage, solidMessage } from '../model/messages.js';
import { LegacySockets } from './legacy-sockets.js';
import { SocketConnection, socketServer, type Handshake } from './socket-connection.js';

export const ESS_SUBPROTOCOL = 'solid-0.2';

function messageFor({ kind, subscriber, terms }: Channel, change: Change): string {
  if (kind === 'ess-websocket') return essMessage(change, subscriber.agent !== undefined);
  return solidMessage(change, terms.accept ?? 'application/ld+json');
}

/** Takes the service's WebSocket handshakes. */
@Injectable()
export class Sockets {
  private server: Promise<WebSocketServer> | undefined;

  constructor(
    private readonly channels: Channels,
    private readonly listeners: Listeners,
    legacy: LegacySockets,
    upgrades: Upgrades,
  ) {
    // The first takes the channel's secret, and the second tells only of public resources.
    upgrades.add({
      path: '/notifications/receive',
      access: 'public',
      accept: (...handshake) => this.receive(handshake),
    });
    upgrades.add({
      path: '/notifications/solid-0.1',
      access: 'public',
      accept: (...handshake) => legacy.accept(handshake),
    });
  }

  /** The handshake ends last, so a client that sees the socket open misses no later change. */
  private async receive(handshake: Handshake): Promise<void> {
    const [request, socket] = handshake;
    const { tenant, url } = requestContextOf(request);
    const secret = new URL(request.url ?? '', url).searchParams.get('auth');
    const { channel, interest, missed } = await this.channels.admit(tenant, secret, ['websocket', 'ess-websocket']);
    const listener = await this.listeners.add(tenant, interest, socket);
    const first = await missed();
    SocketConnection.accept(await (this.server ??= socketServer(ESS_SUBPROTOCOL)), handshake, (connection) => {
      const send = (change: Change): Promise<void> => connection.send(messageFor(channel, change));
      listener.start({ send, end: (ending) => connection.end(ending) }, first);
    });
  }
}
