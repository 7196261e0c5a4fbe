export * from './batched.js';
export * from './database.js';
export * from './failures.js';
export * from './migrate.js';
export * from './named-statement.js';
export * from './notices.js';
