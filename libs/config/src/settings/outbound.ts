import { setting, type SettingGroup } from '../setting.js';
import { byteSize, duration, integer, listOf, text } from '../value-types.js';

export const outbound = {
  title: 'Outbound HTTP',
  process: {
    outboundAllowList: setting(listOf(text), {
      default: '',
      doc: 'Private host names, addresses or CIDR ranges that may be fetched. Loopback is allowed whenever the base URL is on loopback.',
    }),
    outboundTimeout: setting(duration, { default: 'PT10S', doc: 'The longest a fetch may take, redirects included.' }),
    outboundMaxSize: setting(byteSize, { default: '2MB', doc: 'The largest response that is read.' }),
    outboundMaxRedirects: setting(integer(0, 20), { default: '5', doc: 'How many redirects a fetch may follow.' }),
    outboundCacheSize: setting(byteSize, { default: '8MB', doc: "The size of each tenant's cache of responses." }),
  },
  tenant: {},
} satisfies SettingGroup;
