import type { SettingGroup } from '../setting.js';

export const accessGrant = { title: 'Access grants', process: {}, tenant: {} } satisfies SettingGroup;
