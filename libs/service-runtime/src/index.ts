import 'reflect-metadata';

export * from './platform/clock.js';
export * from './platform/event-feed.js';
export * from './hosting/host.js';
export * from './hosting/service-definition.js';
export * from './http/access.js';
export * from './http/bodies.js';
export * from './http/front-server.js';
export { asProblem } from './http/problem-filter.js';
export { requestContextOf, type RequestContext } from './http/request-context.js';
export * from './http/shortcuts.js';
export * from './http/upgrades.js';
export * from './platform/installation.js';
export * from './platform/jobs.js';
export * from './platform/tenants.js';
export { newServiceKeyPair } from './calls/service-keys.js';
