import type { SettingGroup } from '../setting.js';

export const ownerData = { title: 'Views, history and moving', process: {}, tenant: {} } satisfies SettingGroup;
