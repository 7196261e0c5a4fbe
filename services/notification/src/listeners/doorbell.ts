import type { Database } from '@podstead/database';
import pg from 'pg';

/** A connection of its own that waits for NOTIFY on one channel. */
export class Doorbell {
  private client: pg.Client | undefined;

  constructor(
    private readonly database: Database,
    private readonly channel: string,
    private readonly ring: () => void,
  ) {}

  /** Connects, unless it is connected. So after a database restart, the next call mends it. */
  async listen(): Promise<void> {
    if (this.client) return;
    const client = (this.client = new pg.Client(this.database.pool.options));
    const drop = (): void => {
      if (this.client === client) void this.close();
    };
    client.on('notification', this.ring).on('error', drop).on('end', drop);
    try {
      await client.connect();
      await client.query(`listen ${client.escapeIdentifier(this.channel)}`);
    } catch (error) {
      drop();
      throw error;
    }
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.end().catch(() => undefined);
  }
}
