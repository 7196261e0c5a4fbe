import { setting, type SettingGroup } from '../model/setting.js';
import { byteSize, duration, httpUrl } from '../model/value-types.js';

const ONLY_CHECKED = 'Podstead knows its own address, so this is only checked: another value stops the start.';

interface Addresses {
  readonly baseUrl: string | undefined;
  readonly port: number;
  readonly umaServerUrl: string | undefined;
  readonly umaIssuer: string | undefined;
  readonly umaJwksUrl: string | undefined;
}

export const authorization = {
  title: 'Authorization',
  process: {
    umaServerUrl: setting(httpUrl, {
      aliases: ['INRUPT_AUTHZ_AS_URI'],
      doc: `The URL of the UMA server: the base URL and \`/uma\`. ${ONLY_CHECKED}`,
    }),
    umaIssuer: setting(httpUrl, {
      aliases: ['INRUPT_JWT_AUTHORIZATION_SERVER_ISSUER'],
      doc: `The issuer of UMA tokens, which is the same URL. ${ONLY_CHECKED}`,
    }),
    umaJwksUrl: setting(httpUrl, {
      aliases: ['INRUPT_JWT_AUTHORIZATION_SERVER_JWKS'],
      doc: `The URL of that issuer's keys, which ends in \`/uma/jwks\`. ${ONLY_CHECKED}`,
    }),
  },
  tenant: {
    maxAccessRulesSize: setting(byteSize, { default: '1MB', doc: 'The largest ACL or ACR, as Turtle.' }),
    umaTokenLifetime: setting(duration, {
      default: 'PT5M',
      doc: 'How long a UMA token lasts at most. The grants in it are checked again at every use.',
    }),
  },
  *check(values: Addresses, nameOf: (key: string) => string): Iterable<string> {
    const server = `${values.baseUrl ?? `http://localhost:${values.port}`}/uma`;
    const ours = { umaServerUrl: server, umaIssuer: server, umaJwksUrl: `${server}/jwks` };
    for (const key of ['umaServerUrl', 'umaIssuer', 'umaJwksUrl'] as const) {
      if ((values[key]?.replace(/\/$/, '') ?? ours[key]) === ours[key]) continue;
      yield `${nameOf(key)} must be ${ours[key]} or unset: Podstead is its own UMA server, and trusts no other.`;
    }
  },
} satisfies SettingGroup;
