import { setting, type SettingGroup } from '../setting.js';
import { choice } from '../value-types.js';

export const logging = {
  title: 'Logging',
  process: {
    logLevel: setting(choice('trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'), {
      default: 'info',
      doc: 'The lowest level that is logged.',
    }),
  },
  tenant: {},
} satisfies SettingGroup;
