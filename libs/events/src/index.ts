export * from './bus.js';
export * from './dead-letters.js';
export * from './local-bus.js';
export * from './migrations.js';
export * from './open-bus.js';
export * from './outbox.js';
export * from './relay.js';
