import 'reflect-metadata';

export * from './clock.js';
export * from './event-feed.js';
export * from './hosting/host.js';
export * from './hosting/service-definition.js';
export * from './http/access.js';
export * from './http/bodies.js';
export * from './http/front-server.js';
export { asProblem } from './http/problem-filter.js';
export { requestContextOf, type RequestContext } from './http/request-context.js';
export * from './http/shortcuts.js';
export * from './http/upgrades.js';
export * from './installation.js';
export * from './jobs.js';
export * from './tenants.js';
export { newServiceKeyPair } from './calls/service-keys.js';
