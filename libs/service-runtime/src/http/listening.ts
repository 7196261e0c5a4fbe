import { errorCode, errorMessage, OperatorError } from '@podstead/problems';
import { once } from 'node:events';
import type { Server } from 'node:http';

export const SERVER_OPTIONS = {
  // An upload may take any time, as long as it moves.
  requestTimeout: 0,
  headersTimeout: 60_000,
  // Longer than the usual load balancer's, so that we never close a connection that it is about to use.
  keepAliveTimeout: 65_000,
};

/** `setting` is how the operator chooses another port. */
export async function listen(server: Server, host: string, port: number, setting: string): Promise<void> {
  try {
    await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  } catch (error) {
    const reasons: Record<string, string> = {
      EADDRINUSE: `Port ${port} is already in use, so stop the other program or choose another with ${setting}.`,
      EACCES: `This user may not listen on port ${port}, so choose another with ${setting}.`,
    };
    throw new OperatorError(
      reasons[errorCode(error) ?? ''] ?? `Podstead cannot listen on ${host}: ${errorMessage(error)}.`,
    );
  }
}

/** Takes no new connections, and lets running requests finish within the timeout. */
export async function closeGracefully(server: Server, timeoutMs: number): Promise<void> {
  if (!server.listening) return;
  const sweeper = setInterval(() => server.closeIdleConnections(), 25);
  await once(server.close(), 'close', { signal: AbortSignal.timeout(timeoutMs) }).catch(() =>
    server.closeAllConnections(),
  );
  clearInterval(sweeper);
}
