import { Outdated } from '../commits/outdated.js';

/** After a body that took longer, the rules are asked again, so that a slow sender cannot outlast a revocation. */
const DECISION_LIFETIME_MS = 2000;

/** Reads a body once, however often its write is tried. */
export class OnceRead<Body> {
  body: Body | undefined;

  async get(read: () => Promise<Body>): Promise<Body> {
    if (this.body !== undefined) return this.body;
    const start = performance.now();
    this.body = await read();
    if (performance.now() - start > DECISION_LIFETIME_MS) throw new Outdated();
    return this.body;
  }
}
