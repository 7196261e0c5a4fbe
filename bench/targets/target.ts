import type { Pod } from '../workloads/pod-workloads.js';

/** A running server whose pod already holds the benchmark's documents. */
export interface Target {
  readonly owner: Pod;
  stop(): Promise<void>;
}

export async function using<Server extends Pick<Target, 'stop'>, Result>(
  starting: Promise<Server>,
  work: (server: Server) => Promise<Result>,
): Promise<Result> {
  const server = await starting;
  try {
    return await work(server);
  } finally {
    await server.stop();
  }
}
