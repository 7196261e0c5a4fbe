import { Inject, Injectable } from '@nestjs/common';
import { Logger } from '@podstead/logging';
import { asProblem, Clock, Jobs, requestContextOf } from '@podstead/service-runtime';
import type { Duplex } from 'node:stream';
import type { Caller } from '@podstead/service-contracts';
import type { WebSocketServer } from 'ws';
import { directInterest, type Ending } from '../listeners/listener.js';
import { Listeners } from '../listeners/listeners.js';
import { Seats } from '../listeners/seats.js';
import { whenClosed } from '../listeners/when-closed.js';
import type { Change } from '../model/change.js';
import { holderOf } from '../model/subscription.js';
import { ReadAccess } from '../subscriptions/read-access.js';
import { closingReason, SocketConnection, socketServer, type Handshake } from './socket-connection.js';

const PROTOCOL = 'solid-0.1';

interface Session {
  readonly caller: Caller;
  readonly holder: string;
  readonly socket: Duplex;
  readonly connection: SocketConnection;
  /** As the client spelled them, since it compares them as text. */
  readonly topics: Set<string>;
}

/** The plain-text protocol of rdflib.js and SolidOS. It has no login, so it serves public resources only. */
@Injectable()
export class LegacySockets {
  private server: Promise<WebSocketServer> | undefined;

  constructor(
    private readonly listeners: Listeners,
    private readonly access: ReadAccess,
    private readonly seats: Seats,
    private readonly clock: Clock,
    private readonly jobs: Jobs,
    @Inject(Logger) private readonly logger: Logger,
  ) {}

  async accept(handshake: Handshake): Promise<void> {
    const [request, socket] = handshake;
    const { tenant, trace, clientAddress } = requestContextOf(request);
    const caller = { tenant, trace };
    const holder = holderOf(caller, clientAddress);
    const server = await (this.server ??= socketServer(PROTOCOL));
    whenClosed(socket, this.seats.take(tenant, holder));
    // Each topic waits for the socket to close.
    socket.setMaxListeners(0);
    SocketConnection.accept(server, handshake, (connection) =>
      this.converse({ caller, holder, socket, connection, topics: new Set() }),
    );
  }

  private converse(session: Session): void {
    const { connection } = session;
    const { socket } = connection;
    const shutDown = (): void => connection.end('shutdown');
    this.jobs.signal.addEventListener('abort', shutDown);
    socket.on('close', () => this.jobs.signal.removeEventListener('abort', shutDown));

    socket.send(`protocol ${PROTOCOL}`);
    if (socket.protocol === '') socket.send(`warning Ask for the subprotocol ${PROTOCOL}.`);
    else if (socket.protocol !== PROTOCOL) {
      socket.send(`error This socket speaks only ${PROTOCOL}.`);
      return socket.close(1002);
    }

    // One message at a time, and no reading meanwhile, so that a flood waits in the client's own buffers.
    let turn = Promise.resolve();
    let waiting = 0;
    socket.on('message', (data: Buffer) => {
      waiting++;
      socket.pause();
      turn = turn.then(async () => {
        await this.answer(session, data.toString().trim());
        if (--waiting === 0) socket.resume();
      });
    });
  }

  private async answer(session: Session, message: string): Promise<void> {
    const { connection } = session;
    const [, topic] = /^sub\s+(\S+)$/.exec(message) ?? [];
    if (message === 'ping') return connection.send('pong');
    if (topic === undefined) return connection.send('warning Only "sub URL" is understood here.');
    try {
      await this.subscribe(session, topic);
    } catch (error) {
      const { kind, message: detail } = asProblem(error, this.logger);
      await connection.send(`error ${topic} ${kind === 'unauthenticated' ? 'It is not public.' : detail}`);
    }
  }

  private async subscribe({ caller, holder, socket, connection, topics }: Session, topic: string): Promise<void> {
    if (topics.has(topic)) return connection.send(`ack ${topic}`);
    const { url } = await this.access.require(caller, topic);
    const interest = { ...directInterest(caller, holder, url, this.clock.now()), hearsMemberEdits: true };
    const listener = await this.listeners.add(caller.tenant, interest, socket);
    topics.add(topic);
    await connection.send(`ack ${topic}`);

    const send = async ({ type, object }: Change): Promise<void> => {
      if (type === 'EditMember' && !(await this.access.allowsDelivery(caller.tenant.id, {}, object))) return;
      await connection.send(`pub ${topic}`);
    };
    const end = (ending: Ending): void => {
      topics.delete(topic);
      if (ending === 'refused' || ending === 'cancelled')
        void connection.send(`error ${topic} ${closingReason(ending)}`);
      else connection.end(ending);
    };
    listener.start({ send, end });
  }
}
