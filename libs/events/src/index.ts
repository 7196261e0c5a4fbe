export * from './bus/bus.js';
export * from './bus/dead-letters.js';
export * from './local/local-bus.js';
export * from './open-bus.js';
export * from './outbox/outbox.js';
export * from './outbox/relay.js';
export * from './schema/migrations.js';
