import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Provider } from 'oidc-provider';
import requestStorage from 'oidc-provider/lib/helpers/als.js';

export type RequestListener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

let running = 0;

/**
 * Before Node 24, the library's `AsyncLocalStorage` slows every promise of the process from its first use on. So it is
 * switched off whenever no provider has a request.
 */
export function listenerOf(provider: Provider): RequestListener {
  const handle = provider.callback();
  return async (request, response) => {
    running++;
    try {
      await handle(request, response);
    } finally {
      if (--running === 0) requestStorage.disable();
    }
  };
}
