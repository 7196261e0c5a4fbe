import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '@podstead/database';
import { DeadLetters, Outbox } from '@podstead/events';
import { isResourceChange, type Caller, type ErasureStep } from '@podstead/service-contracts';
import { EventFeed, Jobs } from '@podstead/service-runtime';
import { RulesStore } from '../rules/rules.store.js';
import type { RulesTables } from '../schema/tables.js';

// A request may have found a resource just before it was deleted. Without the resource's own rules, it would be judged
// by the inherited ones, which may be more open. So they stay far longer than the way from a lookup to its decision.
const KEPT_SECONDS = 600;
const SWEEP_EVERY_MS = 60_000;

/** Clears away rules that govern nothing any more. No decision waits for it: a deleted resource's id never returns. */
@Injectable()
export class RulesRemoval implements OnModuleInit {
  constructor(
    private readonly database: Database<RulesTables>,
    private readonly store: RulesStore,
    private readonly outbox: Outbox,
    private readonly feed: EventFeed,
    private readonly deadLetters: DeadLetters,
    private readonly jobs: Jobs,
  ) {}

  onModuleInit(): void {
    this.feed.follow('resource', async (events) => {
      const ended = events.filter(isResourceChange).flatMap(({ name, tenant, detail }) => {
        const resourceId = name === 'resource-deleted' ? detail.resourceId : detail.replacedId;
        return resourceId === undefined ? [] : [{ tenant, resourceId }];
      });
      if (ended.length > 0) await this.store.markEnded(ended);
    });
    this.jobs.every('forget-rules', SWEEP_EVERY_MS, () => this.store.forgetEnded(KEPT_SECONDS));
  }

  async erase(caller: Caller, { webId, pods, batchSize }: ErasureStep): Promise<{ done: boolean }> {
    const tenant = caller.tenant.id;
    for (const pod of pods) {
      const emptied = await this.outbox.transaction<RulesTables, boolean>(this.database, async (transaction, emit) => {
        const { removed, more } = await this.store.removeOfPod(transaction, {
          tenant,
          podId: pod.id,
          limit: batchSize,
        });
        if (removed > 0 && !more) {
          emit(caller, { name: 'deprovisioned-pod-access-control', object: pod.url, pod: pod.url, owner: webId });
        }
        return !more;
      });
      if (!emptied) return { done: false };
    }
    await this.deadLetters.forget(tenant, webId);
    return { done: true };
  }
}
