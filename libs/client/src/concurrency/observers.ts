export class Observers<T> {
  private readonly listeners = new Set<(value: T) => void>();

  /** Returns the function that removes the listener. */
  add(listener: (value: T) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  tell(value: T): void {
    // Each in a task of its own, so that a listener that throws cannot fail the change that it was told of.
    for (const listener of this.listeners) queueMicrotask(() => listener(value));
  }
}
