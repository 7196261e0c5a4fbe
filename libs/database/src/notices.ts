import pg from 'pg';
import type { Database } from './database.js';

export interface NoticeHandlers {
  readonly onNotice: (payload: string) => void;
  /** The connection was lost. PostgreSQL keeps no notices, so all are missed until `listen` has succeeded again. */
  readonly onInterrupted?: () => void;
}

/** A connection of its own that waits for NOTIFY on one channel. */
export class Notices {
  private connection: Promise<pg.Client> | undefined;

  constructor(
    private readonly database: Pick<Database, 'pool'>,
    private readonly channel: string,
    private readonly handlers: NoticeHandlers,
  ) {}

  /** Once this resolves, every notice arrives. It connects unless it is connected, so a call mends an interruption. */
  async listen(): Promise<void> {
    await (this.connection ??= this.open());
  }

  /** This is no interruption. A connection that is still being made is waited for, since the driver cannot call it off. */
  async close(): Promise<void> {
    const { connection } = this;
    this.connection = undefined;
    await connection?.then((client) => client.end()).catch(() => undefined);
  }

  private open(): Promise<pg.Client> {
    const client = new pg.Client(this.database.pool.options);
    let isListening = false;
    // A broken connection reports several times, and may do so after another has taken its place.
    const drop = (): void => {
      if (this.connection !== connection) return;
      void this.close();
      if (isListening) this.handlers.onInterrupted?.();
    };
    client.on('error', drop).on('end', drop);
    client.on('notification', ({ payload = '' }) => this.handlers.onNotice(payload));
    const connection = (async () => {
      try {
        await client.connect();
        await client.query(`listen ${client.escapeIdentifier(this.channel)}`);
      } catch (error) {
        drop();
        void client.end();
        throw error;
      }
      isListening = true;
      return client;
    })();
    return connection;
  }
}
