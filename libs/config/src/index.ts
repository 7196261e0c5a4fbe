export * from './aliases.js';
export * from './config-file.js';
export * from './family.js';
export * from './load-settings.js';
export * from './log-types.js';
export * from './schema.js';
export * from './setting.js';
export { kafkaKeyring, usesKafka } from './settings/kafka.js';
export * from './value-types.js';
