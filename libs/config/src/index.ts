export * from './config-file.js';
export * from './load-settings.js';
export * from './schema.js';
export * from './setting.js';
export * from './value-types.js';
