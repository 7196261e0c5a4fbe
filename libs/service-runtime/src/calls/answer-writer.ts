import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { line, sendWithBody, type WireAnswer } from './wire-format.js';

/**
 * Answers that are ready in the same turn of the event loop leave in one write. They wait here, not behind `cork()`:
 * Node 22 and 24 send the end of a corked response ahead of its chunks.
 */
export class AnswerWriter {
  private waiting = '';

  constructor(private readonly response: ServerResponse) {}

  /** The caller has left. */
  get isAbandoned(): boolean {
    return this.response.destroyed;
  }

  writeSoon(answer: WireAnswer): void {
    if (this.waiting === '') setImmediate(() => this.flush());
    this.waiting += line(answer);
  }

  /** The body takes the rest of the response. */
  endWithBody(answer: WireAnswer, body: Readable): Promise<void> {
    this.flush();
    return sendWithBody(this.response, answer, body);
  }

  end(): void {
    this.flush();
    this.response.end();
  }

  private flush(): void {
    const { response, waiting } = this;
    this.waiting = '';
    if (waiting !== '' && !response.writableEnded && !response.destroyed) response.write(waiting);
  }
}
