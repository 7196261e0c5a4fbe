import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';

export interface DatabaseOptions {
  readonly url: string;
  /** Unqualified table names resolve in this schema and no other. */
  readonly schema: string;
  readonly poolSize: number;
  readonly onConnectionLost: (error: Error) => void;
}

/** Runs SQL that PostgreSQL plans once for each connection. */
export type Statement<Row> = (values: unknown[]) => Promise<Row[]>;

const CONNECT_TIMEOUT_MS = 5000;
// Otherwise a plan that was made while a table was small would go on scanning it as it grows.
const PLANNER_OPTIONS = '-c enable_seqscan=off -c jit=off';

// Counts and sizes stay far below 2^53, so `bigint` columns are read as numbers.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

/** One service's schema. */
export class Database<Tables = unknown> extends Kysely<Tables> {
  readonly schemaName: string;
  readonly pool: pg.Pool;
  #statements = 0;

  constructor({ url, schema, poolSize, onConnectionLost }: DatabaseOptions) {
    const pool = new pg.Pool({
      connectionString: url,
      options: `-c search_path="${schema}" ${PLANNER_OPTIONS}`,
      application_name: schema,
      max: poolSize,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      idleTimeoutMillis: 60_000,
      keepAlive: true,
      types,
    });
    pool.on('error', (error) => pool.ending || onConnectionLost(error));
    // A connection that breaks while it is lent out fails its next query. Unheard, it would end the process.
    pool.on('connect', (client) => client.on('error', () => undefined));
    super({ dialect: new PostgresDialect({ pool }) });
    this.pool = pool;
    this.schemaName = schema;
  }

  /** For the queries that run on every request. */
  prepare<Row extends object>(text: string): Statement<Row> {
    const name = `statement-${++this.#statements}`;
    return async (values) => (await this.pool.query<Row>({ name, text, values })).rows;
  }

  async close(): Promise<void> {
    await this.pool.end();
  }
}
