import { Injectable } from '@nestjs/common';
import { batched, Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import { ancestorPaths, type ResourcePath } from '@podstead/identifiers';
import type { PodRef, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import pg from 'pg';
import { podRefOf, slashTwinOf, type Located, type Part } from '../model/resource.js';
import { podIsGone } from '../pods/pod.store.js';
import type { Draft, Usage } from './draft.js';
import { Outdated } from './outdated.js';
import { PodTransaction } from './pod-transaction.js';

/** What a change reads besides the lineage of its target. */
export interface Needs {
  readonly part?: Part;
  readonly paths?: readonly ResourcePath[];
}

interface Change {
  readonly tenant: Tenant;
  readonly located: Located;
  readonly needs: Needs;
  readonly apply: (draft: Draft) => unknown;
}

type Outcome = PromiseSettledResult<unknown>;

const CHANGES_PER_COMMIT = 64;

/** The rows that `Draft.save` may look at. */
export function rowsAround(path: ResourcePath, existingLevels = 1): [ResourcePath][] {
  const lineage = [...ancestorPaths(path), path];
  return [...lineage, ...lineage.slice(existingLevels).map(slashTwinOf)].map((each) => [each]);
}

function rowsFor({ located, needs }: Change): (readonly [ResourcePath, Part?])[] {
  const others = (needs.paths ?? []).map((path) => [path] as const);
  const body = needs.part ? [[located.path, needs.part] as const] : [];
  return [...rowsAround(located.path, located.lineage.length), ...others, ...body];
}

async function outcomeOf({ located, apply }: Change, draft: Draft): Promise<Outcome> {
  const lineage = [...ancestorPaths(located.path), located.path];
  try {
    // Rules belong to incarnations, so the decision holds only for the ones that it was made for.
    if (lineage.some((path, level) => draft.get(path)?.id !== located.lineage[level]?.id)) throw new Outdated();
    return { status: 'fulfilled', value: await apply(draft) };
  } catch (reason) {
    return { status: 'rejected', reason };
  }
}

/**
 * All writes to a pod take the lock on its row, which settles quota, name clashes and races between replicas. Those
 * that wait together share one transaction of four round trips, and one flush of the disk.
 */
@Injectable()
export class PodWriter {
  onViewSourceChanged: (() => void) | undefined;
  private readonly queues = new Map<string, { submit: (change: Change) => Promise<Outcome>; length: number }>();

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** Resolves once the change is durable. Rejects with `Outdated` if the lineage is no longer that of `located`. */
  async change<Result>(
    tenant: Tenant,
    located: Located,
    needs: Needs,
    apply: (draft: Draft) => Result | Promise<Result>,
  ): Promise<Result> {
    const { pod } = located;
    const queue = this.queues.get(pod.id) ?? {
      submit: batched((changes: Change[]) => this.commit(changes.at(-1)?.tenant ?? tenant, pod, changes), {
        concurrency: 1,
        maxSize: CHANGES_PER_COMMIT,
      }),
      length: 0,
    };
    this.queues.set(pod.id, queue);
    queue.length++;
    try {
      const outcome = await queue.submit({ tenant, located, needs, apply });
      if (outcome.status === 'rejected') throw outcome.reason;
      return outcome.value as Result;
    } finally {
      if (--queue.length === 0) this.queues.delete(pod.id);
    }
  }

  /** A transaction of its own, for work on many resources. `opening` runs before the lock, and may create the pod. */
  async transaction<Result>(
    tenant: Tenant,
    pod: PodRef,
    work: (transaction: PodTransaction) => Promise<Result>,
    opening?: (client: pg.PoolClient) => Promise<void>,
  ): Promise<Result> {
    const lock = `
      select used_bytes as "usedBytes", resource_count as "resourceCount" from pods
      where tenant = ${pg.escapeLiteral(tenant.id)} and id = ${pg.escapeLiteral(pod.id)} and erased_at is null
      for no key update`;
    const client = await this.database.pool.connect();
    try {
      if (opening) await client.query('begin').then(() => opening(client));
      const results = [await client.query<Usage>(opening ? lock : `begin; ${lock}`)].flat();
      const usage = results.at(-1)?.rows[0];
      if (!usage) throw podIsGone();
      const transaction = new PodTransaction(client, this.outbox, tenant, podRefOf(pod), usage, this.clock.now());
      const result = await work(transaction);
      await client.query('commit');
      client.release();
      this.outbox.wake();
      if (transaction.feedsViews) this.onViewSourceChanged?.();
      return result;
    } catch (error) {
      await client.query('rollback').then(
        () => client.release(),
        () => client.release(true),
      );
      throw error;
    }
  }

  private commit(tenant: Tenant, pod: PodRef, changes: Change[]): Promise<Outcome[]> {
    return this.transaction(tenant, pod, (transaction) =>
      transaction.edit(changes.flatMap(rowsFor), async (draft) => {
        const outcomes: Outcome[] = [];
        for (const change of changes) outcomes.push(await outcomeOf(change, draft));
        return outcomes;
      }),
    );
  }
}
