import type { Reply, Request } from './messages.js';

/** A process or thread that answers requests one at a time, in order. It never keeps the server from exiting. */
export interface Runner {
  /** Throws if the request cannot be copied. */
  send(request: Request): void;
  stop(): Promise<void>;
}

export interface RunnerListener {
  readonly onReply: (reply: Reply) => void;
  /** Comes after the last reply. */
  readonly onEnd: (cause: Error) => void;
}
