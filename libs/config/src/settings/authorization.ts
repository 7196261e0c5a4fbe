import type { SettingGroup } from '../setting.js';

export const authorization = { title: 'Authorization', process: {}, tenant: {} } satisfies SettingGroup;
