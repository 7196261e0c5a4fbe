import { Problem } from '@podstead/problems';

export function busy(): Problem {
  return new Problem('unavailable', 'The server is busy. Try again shortly.', { headers: { 'retry-after': '1' } });
}

/** Within this process, work with the same key runs one at a time, in order. */
export class Turns {
  private readonly lines = new Map<string, { last: Promise<unknown>; length: number }>();

  constructor(private readonly maxWaiting: number) {}

  async take<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const line = this.lines.get(key) ?? { last: Promise.resolve(), length: 0 };
    if (line.length >= this.maxWaiting) throw busy();
    this.lines.set(key, line);
    line.length++;
    const result = line.last.then(work);
    line.last = result.catch(() => undefined);
    try {
      return await result;
    } finally {
      if (--line.length === 0) this.lines.delete(key);
    }
  }
}
