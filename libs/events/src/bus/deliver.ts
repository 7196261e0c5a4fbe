import { isDatabaseUnavailable } from '@podstead/database';
import { isProblem } from '@podstead/problems';
import type { AnyEvent, EventHandler } from './bus.js';

/**
 * Hands over a batch, and narrows a failure down to the events that cause it, which go to `giveUp`.
 * An outage is nobody's fault: it is thrown, so that the whole batch comes again.
 */
export async function deliver(
  events: readonly AnyEvent[],
  handle: EventHandler,
  giveUp: (event: AnyEvent, error: unknown) => Promise<void>,
): Promise<void> {
  const [first, second] = events;
  if (!first) return;
  try {
    await handle(events);
  } catch (error) {
    if (isDatabaseUnavailable(error) || isProblem(error, 'unavailable')) throw error;
    if (!second) return giveUp(first, error);
    const half = Math.ceil(events.length / 2);
    await deliver(events.slice(0, half), handle, giveUp);
    await deliver(events.slice(half), handle, giveUp);
  }
}
