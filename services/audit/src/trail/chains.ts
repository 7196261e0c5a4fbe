import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { TenantId } from '@podstead/identifiers';
import { hash } from 'node:crypto';

/** Runs SQL whose first parameter, `$1`, is the tenant. The given values start at `$2`. */
export type Query = <Row extends object = object>(text: string, ...values: unknown[]) => Promise<Row[]>;

export interface Head {
  readonly position: number;
  readonly hash: string;
  readonly checkpoint: number;
  readonly checkpointPosition: number;
}

export const SELECT_HEAD = `
  select position, hash, checkpoint, checkpoint_position as "checkpointPosition" from chains where tenant = $1`;

/** The way to a tenant's trail. */
@Injectable()
export class Chains {
  constructor(private readonly database: Database) {}

  /** Each statement is planned for its values, which lets filters that are not given drop out. */
  reader(tenant: TenantId): Query {
    return async (text, ...values) => (await this.database.pool.query(text, [tenant, ...values])).rows as never[];
  }

  /** One change at a time, on all replicas. */
  change<Result>(tenant: TenantId, work: (query: Query, head: Head) => Promise<Result>): Promise<Result> {
    return this.transaction(tenant, 'begin', async (query) => {
      for (;;) {
        const [head] = await query<Head>(`${SELECT_HEAD} for update`);
        if (head) return work(query, head);
        await query('insert into chains (tenant) values ($1) on conflict do nothing');
      }
    });
  }

  /** Sees the trail as it was at one moment. */
  snapshot<Result>(tenant: TenantId, work: (query: Query) => Promise<Result>): Promise<Result> {
    return this.transaction(tenant, 'begin isolation level repeatable read read only', work);
  }

  async grownSinceCheckpoint(): Promise<TenantId[]> {
    const text = 'select tenant from chains where position > checkpoint_position';
    return (await this.database.pool.query<{ tenant: TenantId }>(text)).rows.map(({ tenant }) => tenant);
  }

  /** Its statements are prepared, since planning them would cost more than running them. */
  private async transaction<Result>(
    tenant: TenantId,
    begin: string,
    work: (query: Query) => Promise<Result>,
  ): Promise<Result> {
    const client = await this.database.pool.connect();
    const query: Query = async (text, ...values) =>
      (await client.query({ name: hash('sha1', text), text, values: [tenant, ...values] })).rows as never[];
    try {
      await client.query(begin);
      const result = await work(query);
      await client.query('commit');
      client.release();
      return result;
    } catch (error) {
      client.release(true); // Closing the connection rolls back, even if it is broken.
      throw error;
    }
  }
}
