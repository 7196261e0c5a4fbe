import type { Caller } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AccessRule } from './access.js';

export interface Shortcut {
  readonly prefix: string;
  readonly access: AccessRule;
  readonly answer: (caller: Caller, request: IncomingMessage, response: ServerResponse) => Promise<void>;
}

/**
 * Lets a GET of a very busy route skip Fastify and NestJS, which take a twelfth of a read's time. It meets the same
 * guard and filter. The controller keeps the route, for all other requests.
 */
export class Shortcuts {
  private readonly shortcuts: Shortcut[] = [];

  add(shortcut: Shortcut): void {
    this.shortcuts.push(shortcut);
  }

  /** Escapes are left to the router, which refuses the malformed ones. */
  find({ method, url = '' }: IncomingMessage): Shortcut | undefined {
    if (method !== 'GET' || url.includes('%')) return undefined;
    return this.shortcuts.find(({ prefix }) => url.startsWith(prefix));
  }
}
