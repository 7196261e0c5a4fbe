import type { SettingGroup } from '../setting.js';

export const identity = { title: 'Identity', process: {}, tenant: {} } satisfies SettingGroup;
