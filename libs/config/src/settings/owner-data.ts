import { setting, type SettingGroup } from '../model/setting.js';
import { byteSize, duration, integer } from '../model/value-types.js';

export const ownerData = {
  title: 'Views and history',
  process: {},
  tenant: {
    historyRetention: setting(duration, {
      default: 'P30D',
      doc: 'How long a replaced or deleted document can be read and restored. `PT0S` keeps no history.',
    }),
    maxViewSourceSize: setting(byteSize, { default: '8MB', doc: 'The largest JSON document that a view filters.' }),
    maxViewsPerAgent: setting(integer(1), {
      default: '1000',
      doc: 'How many view definitions, and how many bindings, one WebID may create.',
    }),
  },
} satisfies SettingGroup;
