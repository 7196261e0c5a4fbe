import { linksOf } from '../http/links.js';
import { discard, postJson, send } from '../http/requests.js';
import type { Session } from '../http/session.js';
import { readGraph } from '../rdf/documents.js';
import { NOTIFY, SOLID } from '../rdf/vocabulary.js';

async function subscriptionService(session: Session, topic: string): Promise<string | undefined> {
  const [description] = linksOf(await send(session, 'HEAD', topic), SOLID.storageDescription, topic);
  if (description === undefined) return undefined;
  const graph = await readGraph(session, description);
  const services = graph.values(null, NOTIFY.subscription);
  return services.find((service) => graph.has(service, NOTIFY.channelType, NOTIFY.WebSocketChannel2023));
}

async function openSocket(url: string): Promise<WebSocket> {
  // Node has had its own only since version 22.
  const Socket = 'WebSocket' in globalThis ? WebSocket : ((await import('ws')).default as unknown as typeof WebSocket);
  return new Socket(url);
}

/**
 * Calls `onChange` once listening has begun, and then whenever the resource changes (WebSocketChannel2023).
 * Ends when the signal aborts or the connection is lost, and at once if the server offers no such channel.
 */
export async function watch(session: Session, topic: string, onChange: () => void, signal: AbortSignal): Promise<void> {
  const service = await subscriptionService(session, topic);
  if (service === undefined) return;
  const request = {
    '@context': ['https://www.w3.org/ns/solid/notification/v1'],
    type: NOTIFY.WebSocketChannel2023,
    topic,
  };
  const response = await postJson(session, service, request, 'application/ld+json');
  const channel = (await response.json()) as { id: string; receiveFrom: string };
  try {
    const socket = await openSocket(channel.receiveFrom);
    await new Promise<void>((resolve) => {
      const end = (): void => {
        signal.removeEventListener('abort', end);
        socket.close();
        resolve();
      };
      socket.onopen = socket.onmessage = onChange;
      socket.onclose = socket.onerror = end;
      signal.addEventListener('abort', end);
      if (signal.aborted) end();
    });
  } finally {
    // Servers limit how many channels a user has.
    await discard(await session.fetch(channel.id, { method: 'DELETE' }));
  }
}
