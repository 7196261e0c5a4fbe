export * from './embedded-database.js';
export * from './processes.js';
