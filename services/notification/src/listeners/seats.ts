import { Inject, Injectable } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { Problem } from '@podstead/problems';
import type { Tenant } from '@podstead/service-contracts';
import { Jobs } from '@podstead/service-runtime';

/** Bounds what this process holds open, in all and for each agent. */
@Injectable()
export class Seats {
  private readonly taken = new Map<string, number>();
  private total = 0;

  constructor(
    @Inject(Settings) private readonly settings: Settings,
    private readonly jobs: Jobs,
  ) {}

  /** Gives the function that frees the seat, to be called once. */
  take(tenant: Tenant, holder: string): () => void {
    const key = `${tenant.id} ${holder}`;
    const limit = tenant.settings.maxChannelsPerAgent;
    if (this.total >= this.settings.maxListeners || this.jobs.signal.aborted) {
      throw new Problem('unavailable', 'This server takes no more listeners just now. Try again shortly.', {
        headers: { 'retry-after': '5' },
      });
    }
    if ((this.taken.get(key) ?? 0) >= limit) {
      throw new Problem('too-many-requests', `One agent may have at most ${limit} listeners. Close one.`);
    }
    this.count(key, 1);
    return () => this.count(key, -1);
  }

  private count(key: string, step: number): void {
    const count = (this.taken.get(key) ?? 0) + step;
    this.total += step;
    if (count > 0) this.taken.set(key, count);
    else this.taken.delete(key);
  }
}
