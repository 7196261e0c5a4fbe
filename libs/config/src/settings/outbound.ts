import { hostOrRange } from '../model/address-types.js';
import { setting, type SettingGroup } from '../model/setting.js';
import { byteSize, duration, integer, listOf, text } from '../model/value-types.js';

export const outbound = {
  title: 'Outbound HTTP',
  process: {
    outboundAllowList: setting(listOf(hostOrRange), {
      default: '',
      doc: 'Private host names, addresses or CIDR ranges that may be fetched. Loopback is allowed whenever the base URL is on loopback.',
    }),
    outboundTimeout: setting(duration, { default: 'PT10S', doc: 'The longest a fetch may take, redirects included.' }),
    outboundMaxSize: setting(byteSize, { default: '2MB', doc: 'The largest response that is read.' }),
    outboundMaxRedirects: setting(integer(0, 20), { default: '5', doc: 'How many redirects a fetch may follow.' }),
    outboundCacheSize: setting(byteSize, {
      default: '16MB',
      doc: 'The size of the cache of responses. 0 turns it off.',
    }),
    outboundCacheMaxAge: setting(duration, {
      default: 'PT5M',
      doc: 'The longest a cached response is used without asking its server again, whatever that server allows.',
    }),
    xmlCatalogFiles: setting(text, {
      aliases: ['XML_CATALOG_FILES'],
      doc: 'XML catalogs that send fetches to other http or https URLs: paths or URLs, separated by spaces.',
    }),
  },
  tenant: {},
} satisfies SettingGroup;
