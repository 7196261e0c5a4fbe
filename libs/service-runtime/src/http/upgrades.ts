import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';

/** It may throw a problem, which is then sent as the answer. */
export type UpgradeHandler = (request: IncomingMessage, socket: Duplex, head: Buffer) => Promise<void>;

/** Where a service takes the WebSocket handshakes that arrive at its paths. */
export class Upgrades {
  handler: UpgradeHandler | undefined;
}
