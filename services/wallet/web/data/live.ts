import { useEffect } from 'react';
import { API, refresh } from './api.js';

const GATHER_MS = 300;
const RETRY_MS = 10_000;

/** A hidden tab lets go of its stream, since a browser opens only six connections to a host. */
export function useLiveUpdates(subscription: string): void {
  useEffect(() => {
    let source: EventSource | undefined;
    let gathering: number | undefined;
    const lookAgain = (): void => {
      gathering ??= window.setTimeout(() => {
        gathering = undefined;
        refresh();
      }, GATHER_MS);
    };
    const connect = (): void => {
      source?.close();
      source = document.hidden ? undefined : new EventSource(`${API}/events`);
      source?.addEventListener('open', lookAgain);
      source?.addEventListener('message', lookAgain);
    };
    // The browser retries a broken stream by itself, but not a refused one.
    const retrying = setInterval(() => source?.readyState === EventSource.CLOSED && connect(), RETRY_MS);
    document.addEventListener('visibilitychange', connect);
    connect();
    return () => {
      document.removeEventListener('visibilitychange', connect);
      clearInterval(retrying);
      source?.close();
    };
  }, [subscription]);
}
