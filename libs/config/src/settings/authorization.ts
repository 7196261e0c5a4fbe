import { setting, type SettingGroup } from '../setting.js';
import { byteSize, duration, httpUrl } from '../value-types.js';

const ONLY_CHECKED = 'Podstead knows its own address, so this is only checked: another value stops the start.';

export const authorization = {
  title: 'Authorization',
  process: {
    umaServerUrl: setting(httpUrl, {
      aliases: ['INRUPT_AUTHZ_AS_URI'],
      doc: `The URL of the first tenant's UMA server, which ends in \`/uma\`. ${ONLY_CHECKED}`,
    }),
    umaIssuer: setting(httpUrl, {
      aliases: ['INRUPT_JWT_AUTHORIZATION_SERVER_ISSUER'],
      doc: `The issuer of the first tenant's UMA tokens, which is the same URL. ${ONLY_CHECKED}`,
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
} satisfies SettingGroup;
