import type { SettingGroup } from '../setting.js';

export const notification = { title: 'Notifications', process: {}, tenant: {} } satisfies SettingGroup;
