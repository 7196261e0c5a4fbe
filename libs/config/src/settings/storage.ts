import type { SettingGroup } from '../setting.js';

export const storage = { title: 'Storage', process: {}, tenant: {} } satisfies SettingGroup;
