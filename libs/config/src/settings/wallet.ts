import type { SettingGroup } from '../setting.js';

export const wallet = { title: 'Wallet', process: {}, tenant: {} } satisfies SettingGroup;
