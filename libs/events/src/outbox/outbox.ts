import type { Database } from '@podstead/database';
import type { Logger } from '@podstead/logging';
import type { Caller, EventFacts, PlatformEvent, ServiceName } from '@podstead/service-contracts';
import { sql, type Kysely, type Transaction } from 'kysely';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AnyEvent } from '../bus/bus.js';
import { Relay, type EventSource, type Publish } from './relay.js';

export interface OutboxOptions {
  readonly service: ServiceName;
  readonly database: Database;
  readonly publish: Publish;
  readonly now: () => Date;
  readonly logger: Logger;
}

/** Announces an event as part of the running transaction. */
export type Emit = (caller: Caller, facts: EventFacts<unknown>) => void;

const EVENTS_PER_ROW = 100;
const ROWS_PER_DRAIN = 50;
const NOTE_DELAY_MS = 50;
const MAX_NOTES = 100_000;

/** A service's events, from the commit of their change until the bus has them. */
export class Outbox implements EventSource {
  private readonly relay: Relay;
  private notes: AnyEvent[] = [];
  private noting: Promise<void> | undefined;
  private stopped = false;

  constructor(private readonly options: OutboxOptions) {
    this.relay = new Relay(this, options.publish, options.logger);
  }

  /** Runs a change, and commits the events that it emits with it. */
  async transaction<Tables, Result>(
    database: Kysely<Tables>,
    change: (transaction: Transaction<Tables>, emit: Emit) => Promise<Result>,
  ): Promise<Result> {
    const result = await database.transaction().execute(async (transaction) => {
      const events: AnyEvent[] = [];
      const outcome = await change(transaction, (caller, facts) => events.push(this.event(caller, facts)));
      await this.add(transaction, events);
      return outcome;
    });
    this.wake();
    return result;
  }

  /** Records something that changed nothing, such as a read or a refusal. It is written a moment later, in a batch. */
  note(caller: Caller, facts: EventFacts<unknown>): void {
    if (this.notes.length >= MAX_NOTES) {
      this.options.logger.error({ name: facts.name }, 'An audit event was dropped: the database has long been away.');
      return;
    }
    this.notes.push(this.event(caller, facts));
    this.noting ??= this.writeNotes();
  }

  // `event`, `add` and `wake` are the steps of `transaction`, for a store that runs its own.

  event<Detail>({ tenant, agent, trace }: Caller, facts: EventFacts<Detail>): PlatformEvent<Detail> {
    const { service, now } = this.options;
    const at = now().toISOString();
    return {
      id: randomUUID(),
      tenant: tenant.id,
      service,
      at,
      actor: agent?.webId,
      client: agent?.clientId,
      trace,
      ...facts,
    };
  }

  /** Call it while holding the locks of the change, so that positions follow the order of commits for each object. */
  async add<Tables>(executor: Kysely<Tables>, events: readonly AnyEvent[]): Promise<void> {
    if (events.length === 0) return;
    const rows = outboxRows(events).map((row) => sql`(${row.tenant}, ${row.events})`);
    await sql`insert into outbox (tenant, events) values ${sql.join(rows)}`.execute(executor);
  }

  wake(): void {
    this.relay.wake();
  }

  // Rows are deleted once published, and no cursor is kept. So a row whose transaction commits late is still found.
  async drain(publish: Publish): Promise<boolean> {
    return this.options.database.transaction().execute(async (transaction) => {
      const turn = await sql<{ ours: boolean }>`
        select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint) as ours,
               set_config('synchronous_commit', 'off', true)
      `.execute(transaction);
      if (!turn.rows[0]?.ours) return sleep(NOTE_DELAY_MS, true);
      const { rows } = await sql<{ position: number; events: string }>`
        select position, events from outbox order by position limit ${ROWS_PER_DRAIN}
      `.execute(transaction);
      if (rows.length === 0) return false;
      await publish(rows.flatMap((row) => JSON.parse(row.events) as AnyEvent[]));
      await sql`delete from outbox where position = any(${rows.map((row) => row.position)})`.execute(transaction);
      return rows.length === ROWS_PER_DRAIN;
    });
  }

  /** How much waits to be published. Positions have gaps, so `batches` is an upper bound that costs no scan. */
  async backlog(): Promise<{ batches: number; oldestSeconds: number }> {
    const { rows } = await sql<{ batches: number; events: string }>`
      select (select max(position) from outbox) - position + 1 as batches, events from outbox order by position limit 1
    `.execute(this.options.database);
    const [first] = rows;
    const oldest = first && (JSON.parse(first.events) as AnyEvent[])[0];
    if (!oldest) return { batches: 0, oldestSeconds: 0 };
    return { batches: first.batches, oldestSeconds: (this.options.now().getTime() - Date.parse(oldest.at)) / 1000 };
  }

  start(): void {
    this.relay.start();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.noting;
    await this.relay.stop();
  }

  private async writeNotes(): Promise<void> {
    while (this.notes.length > 0) {
      await sleep(NOTE_DELAY_MS);
      const notes = this.notes;
      this.notes = [];
      try {
        await this.add(this.options.database, notes);
        this.wake();
      } catch (err) {
        if (this.stopped) {
          this.options.logger.error({ err, count: notes.length }, 'Audit events were lost at shutdown.');
          break;
        }
        this.notes = notes.concat(this.notes);
        await sleep(1000);
      }
    }
    this.noting = undefined;
  }
}

/** Packs events into rows of the `outbox` table, keeping their order within each tenant. */
export function outboxRows(events: readonly AnyEvent[]): { tenant: string; events: string }[] {
  const rows: AnyEvent[][] = [];
  const open = new Map<string, AnyEvent[]>();
  for (const event of events) {
    const row = open.get(event.tenant);
    if (row && row.length < EVENTS_PER_ROW) row.push(event);
    else open.set(event.tenant, (rows[rows.length] = [event]));
  }
  return rows.map((row) => ({ tenant: row[0]?.tenant ?? '', events: JSON.stringify(row) }));
}
