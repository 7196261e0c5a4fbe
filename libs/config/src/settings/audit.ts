import type { SettingGroup } from '../setting.js';

export const audit = { title: 'Audit', process: {}, tenant: {} } satisfies SettingGroup;
