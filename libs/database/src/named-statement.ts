import type { ClientBase } from 'pg';

/** Runs on the connection of an open transaction. `values` has one entry for each `$name` of the text. */
export type NamedStatement<Row> = (client: ClientBase, values: Readonly<Record<string, unknown>>) => Promise<Row[]>;

const PARAMETER = /\$([a-z]\w*)/gi;

/**
 * SQL whose parameters are written `$name`, and which PostgreSQL plans once for each connection. No two statements of a
 * service may share a `name`. The text is not parsed, so its strings and comments must hold no `$` before a letter.
 */
export function namedStatement<Row extends object>(name: string, sql: string): NamedStatement<Row> {
  const parameters: string[] = [];
  const text = sql.replace(PARAMETER, (_match, parameter: string) => {
    if (!parameters.includes(parameter)) parameters.push(parameter);
    return `$${parameters.indexOf(parameter) + 1}`;
  });
  return async (client, named) => {
    const values = parameters.map((parameter) => {
      // The driver would send null, and a misspelt name would go unnoticed.
      if (named[parameter] === undefined) throw new Error(`The statement ${name} has no value for $${parameter}.`);
      return named[parameter];
    });
    return (await client.query<Row>({ name, text, values })).rows;
  };
}
