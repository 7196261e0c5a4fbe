import type { Writable } from 'node:stream';

/** Also when the client left while we were waiting for something else. */
export function whenClosed(connection: Writable, act: () => void): void {
  if (connection.destroyed) act();
  else connection.once('close', act);
}
