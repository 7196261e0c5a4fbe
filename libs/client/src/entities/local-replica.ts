import { exclusively } from '../concurrency/concurrency.js';
import { parseSaved, type KeyValueStore } from '../stores/key-value-store.js';
import { EMPTY, merge, type Fact, type ReplicaState } from './replica-state.js';

/** The state on this device. Tabs share the store, so each use first takes in what the others saved. */
export class LocalReplica {
  private state = EMPTY;
  private text: string | undefined;

  constructor(
    private readonly store: KeyValueStore,
    private readonly key: string,
    private readonly onChange: (before: ReplicaState, after: ReplicaState) => void = () => undefined,
  ) {}

  /** Resolves once the new state is saved. If `change` throws or saving fails, nothing has changed. */
  update(change: (state: ReplicaState) => ReplicaState = (state) => state): Promise<ReplicaState> {
    return exclusively(this.key, async () => {
      const stored = await this.store.get(this.key);
      if (stored !== undefined && stored !== this.text) {
        const { facts, seen } = parseSaved(this.key, stored) as { facts: Fact[]; seen: [string, number][] };
        this.adopt(merge(this.state, { facts, seen: new Map(seen) }), stored);
      }
      const next = change(this.state);
      if (next !== this.state) {
        const text = JSON.stringify({ version: 1, facts: next.facts, seen: [...next.seen] });
        if (text !== stored) await this.store.set(this.key, text);
        this.adopt(next, text);
      }
      return next;
    });
  }

  private adopt(state: ReplicaState, text: string): void {
    const before = this.state;
    [this.state, this.text] = [state, text];
    this.onChange(before, state);
  }
}
