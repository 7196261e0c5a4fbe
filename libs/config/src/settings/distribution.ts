import type { SettingGroup } from '../setting.js';

export const distribution = { title: 'Separate services', process: {}, tenant: {} } satisfies SettingGroup;
