import { addressRange } from '../model/address-types.js';
import { jdbcUrl, postgresUrl } from '../model/database-url.js';
import { setting, type SettingGroup } from '../model/setting.js';
import { byteSize, duration, fromText, httpUrl, integer, listOf, origin, text } from '../model/value-types.js';

const token = fromText('at least 16 characters, without spaces', (value) =>
  /^[!-~]{16,}$/.test(value) ? value : undefined,
);

export const server = {
  title: 'Server',
  process: {
    port: setting(integer(0, 65535), { default: '3000', doc: 'The public port. 0 takes any free one.' }),
    host: setting(text, { default: '127.0.0.1', doc: 'The address to listen on.' }),
    baseUrl: setting(origin, {
      doc: 'The public origin of the first tenant; `http://localhost:PORT` if unset. WebIDs and grants contain it, so it cannot change after the first start.',
    }),
    dataDir: setting(text, {
      doc: 'Holds the embedded database and large bodies. If unset: `podstead` under `XDG_DATA_HOME`, or `/var/lib/podstead` for root.',
    }),
    databaseUrl: setting(postgresUrl, {
      secret: true,
      aliases: [jdbcUrl],
      doc: 'An external PostgreSQL database, in place of the embedded one.',
    }),
    databasePoolSize: setting(integer(2, 500), { default: '8', doc: 'Database connections for each service.' }),
    adminToken: setting(token, {
      secret: true,
      doc: "The operator's token for administrative commands. If unset, one is made at each start and left in the data directory.",
    }),
    trustedProxies: setting(listOf(addressRange), {
      default: '',
      doc: 'Addresses or CIDR ranges of proxies whose `X-Forwarded-For` and `X-Forwarded-Host` are believed.',
    }),
    maxUrlLength: setting(integer(256, 16_000), { default: '8000', doc: 'The longest request target, in bytes.' }),
    maxJsonSize: setting(byteSize, { default: '1MB', doc: 'The largest JSON or form body of an API call.' }),
    shutdownTimeout: setting(duration, {
      default: 'PT10S',
      doc: 'How long running requests may take to finish at shutdown.',
    }),
  },
  tenant: {
    name: setting(text, { default: 'Podstead', doc: "The name on the tenant's pages." }),
    administrators: setting(listOf(httpUrl), { default: '', doc: 'WebIDs of those who administer the tenant.' }),
  },
} satisfies SettingGroup;
