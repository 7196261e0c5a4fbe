export * from './logger.js';
export * from './request-metadata.js';
