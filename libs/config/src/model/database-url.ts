import type { Alias } from './setting.js';
import { fromText } from './value-types.js';

/** A `#` would end the URL, and silently cut the password that it is part of. */
export const postgresUrl = fromText(
  'a URL such as postgres://user:password@host:5432/database, with any # written as %23',
  (value) => (/^postgres(ql)?:\/\/[^#]*$/.test(value) ? value : undefined),
);

/** The other parameters of a JDBC URL tune the Java driver, and mean nothing to ours. */
const TLS_PARAMETERS = ['sslmode', 'sslrootcert', 'sslcert', 'sslkey'];

function fromJdbc(text: string, username?: string, password?: string): string | undefined {
  const [, rest] = /^jdbc:(?:otel:)?postgresql:(.+)$/.exec(text) ?? [];
  const location = rest?.startsWith('//') ? rest : `//localhost/${rest ?? ''}`;
  const url = rest === undefined ? null : URL.parse(`postgres:${location.replaceAll('#', '%23')}`);
  if (!url?.hostname || url.hostname.includes(',')) return undefined;

  const given = new URLSearchParams(url.search);
  url.username = encodeURIComponent(username ?? given.get('user') ?? '') || url.username;
  url.password = encodeURIComponent(password ?? given.get('password') ?? '') || url.password;
  if (!given.has('sslmode') && ['', 'true'].includes(given.get('ssl') ?? 'false')) given.set('sslmode', 'verify-full');
  const kept = new URLSearchParams([...given].filter(([name]) => TLS_PARAMETERS.includes(name)));
  // JDBC's modes mean what libpq's do. Without this, our driver reads `require` as `verify-full`.
  if (kept.has('sslmode') && kept.get('sslmode') !== 'verify-full') kept.set('uselibpqcompat', 'true');
  url.search = kept.toString();
  return url.href;
}

export const jdbcUrl: Alias = {
  name: 'QUARKUS_DATASOURCE_JDBC_URL',
  expected: 'a JDBC URL with one host, such as jdbc:postgresql://host:5432/database',
  companions: ['QUARKUS_DATASOURCE_USERNAME', 'QUARKUS_DATASOURCE_PASSWORD'],
  convert: fromJdbc,
};
