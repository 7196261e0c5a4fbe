import { Problem } from '@podstead/problems';

/** A task went over a limit, and was ended. Whoever asked for it says what that means to the client. */
export class Overrun extends Error {
  override readonly name = 'Overrun';

  constructor(readonly limit: 'time' | 'memory') {
    super(`The task took too much ${limit}.`);
  }
}

/** The worker was killed from outside. That says nothing about the task, so no verdict on its input may be kept. */
export class Interrupted extends Problem {
  constructor(cause: Error) {
    super('unavailable', 'The work was interrupted. Try again shortly.', { headers: { 'retry-after': '1' }, cause });
  }
}

export class LaneFull extends Problem {
  constructor(detail = 'The server is busy. Try again shortly.') {
    super('unavailable', detail, { headers: { 'retry-after': '1' } });
  }
}
