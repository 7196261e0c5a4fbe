import 'reflect-metadata';

export * from './gate/access.js';
export { CurrentCaller, CurrentSession } from './gate/route-guard.js';
export * from './gate/shortcuts.js';
export type { MembershipSource, SessionSource } from './gate/sources.js';
export * from './gate/upgrades.js';
export * from './hosting/host.js';
export * from './hosting/service-definition.js';
export * from './http/bodies.js';
export * from './http/front-server.js';
export { asProblem, ProblemFilter } from './http/problem-filter.js';
export { admissionOf, rawRequestOf, requestContextOf, type RequestContext } from './http/request-context.js';
export * from './platform/clock.js';
export * from './platform/event-feed.js';
export * from './platform/installation.js';
export * from './platform/jobs.js';
export * from './platform/tenants.js';
export { newServiceKeyPair } from './calls/service-keys.js';
