export { decide, requestersOf, type Question } from './decision.js';
export * from './documents.js';
export { requireWithinLimits } from './limits.js';
export { READ, READ_RULES, WRITE_RULES, type Modes } from './modes.js';
export { NO_GROUPS, type Groups, type Requester, type Rules } from './policy.js';
export { rulesUrl, type Governed } from './rules-graph.js';
export { groupsToLoad, ownModes, scopeOf, type Layer, type Scope } from './scope.js';
export { explain } from './explanation.js';
export { withSharing } from './sharing/sharing.js';
