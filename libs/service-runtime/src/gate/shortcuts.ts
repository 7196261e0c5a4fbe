import type { Caller } from '@podstead/service-contracts';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Who } from './access.js';
import type { Gate } from './gate.js';

export interface Shortcut<Found> {
  readonly prefix: string;
  readonly access: Who;
  /** Runs while a DPoP proof is being checked, so it must change nothing. If the proof fails, its outcome is dropped. */
  lookAhead(presumed: Caller, request: IncomingMessage): Promise<Found>;
  answer(caller: Caller, request: IncomingMessage, response: ServerResponse, found?: Promise<Found>): Promise<void>;
}

/**
 * Lets a GET of a very busy route skip Fastify and NestJS, which take a twelfth of a read's time. It meets the same
 * gate and filter. The controller keeps the route, for all other requests.
 */
export class Shortcuts {
  private readonly shortcuts: Shortcut<unknown>[] = [];

  constructor(private readonly gate: Gate) {}

  add<Found>(shortcut: Shortcut<Found>): void {
    this.shortcuts.push(shortcut);
  }

  /** Nothing if no shortcut fits. Escapes are left to the router, which refuses the malformed ones. */
  answer(request: IncomingMessage, response: ServerResponse): Promise<void> | undefined {
    const { method, url = '' } = request;
    if (method !== 'GET' || url.includes('%')) return undefined;
    const shortcut = this.shortcuts.find(({ prefix }) => url.startsWith(prefix));
    return shortcut && this.take(shortcut, request, response);
  }

  private async take(shortcut: Shortcut<unknown>, request: IncomingMessage, response: ServerResponse): Promise<void> {
    let found: Promise<unknown> | undefined;
    const whileProving = (presumed: Caller): void => {
      found = shortcut.lookAhead(presumed, request);
      found.catch(() => undefined); // `answer` meets the failure, if it comes to that.
    };
    const { caller } = await this.gate.admit({ who: shortcut.access }, { request, response, whileProving });
    return shortcut.answer(caller, request, response, found);
  }
}
