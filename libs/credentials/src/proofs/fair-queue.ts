import { Problem } from '@podstead/problems';

interface QueueLimits {
  readonly total: number;
  readonly perLane: number;
}

/** A queue whose lanes take turns, so that a caller who floods it delays mostly themselves. */
export class FairQueue<Item> {
  private readonly lanes = new Map<string, Item[]>();
  private size = 0;

  constructor(private readonly limits: QueueLimits) {}

  add(lane: string, item: Item): void {
    const items = this.lanes.get(lane) ?? [];
    if (this.size >= this.limits.total || items.length >= this.limits.perLane) {
      throw new Problem('unavailable', 'Too many credentials are waiting to be signed or checked. Try again shortly.', {
        headers: { 'retry-after': '1' },
      });
    }
    items.push(item);
    this.lanes.set(lane, items);
    this.size++;
  }

  take(): Item | undefined {
    const [first] = this.lanes;
    if (!first) return undefined;
    const [lane, items] = first;
    this.lanes.delete(lane);
    if (items.length > 1) this.lanes.set(lane, items);
    this.size--;
    return items.shift();
  }
}
