import type { Database } from '@podstead/database';
import type { TenantId, WebId } from '@podstead/identifiers';
import type { Topic } from '@podstead/service-contracts';
import { sql } from 'kysely';
import type { AnyEvent, EventHandler } from './bus.js';

const REPLAY_LIMIT = 1000;

/** Events that a service failed to handle, kept in its own schema so that they hold up no others. */
export class DeadLetters {
  constructor(private readonly database: Database) {}

  async add(topic: Topic, event: AnyEvent): Promise<void> {
    await sql`
      insert into dead_letters (tenant, topic, event_id, event)
      values (${event.tenant}, ${topic}, ${event.id}, ${JSON.stringify(event)})
      on conflict (tenant, topic, event_id) do update set failed_at = now()
    `.execute(this.database);
  }

  /** Offers the longest-waiting events again, and keeps those that still fail. */
  async replay(topic: Topic, handle: EventHandler): Promise<void> {
    const { rows } = await sql<{ event: string }>`
      select event from dead_letters where topic = ${topic} order by failed_at limit ${REPLAY_LIMIT}
    `.execute(this.database);
    for (const event of rows.map((row) => JSON.parse(row.event) as AnyEvent)) {
      try {
        await handle([event]);
      } catch {
        await this.add(topic, event);
        continue;
      }
      await sql`
        delete from dead_letters where tenant = ${event.tenant} and topic = ${topic} and event_id = ${event.id}
      `.execute(this.database);
    }
  }

  async forget(tenant: TenantId, webId: WebId): Promise<void> {
    await sql`
      delete from dead_letters where tenant = ${tenant} and strpos(event, ${JSON.stringify(webId)}) > 0
    `.execute(this.database);
  }
}
