export { decide, requestersOf, type Question } from './decisions/decision.js';
export { explain } from './decisions/explanation.js';
export { groupsToLoad, ownModes, scopeOf, type Layer, type Scope } from './decisions/scope.js';
export * from './languages/documents.js';
export { rulesUrl, type Governed } from './languages/rules-graph.js';
export { requireWithinLimits } from './model/limits.js';
export { READ, READ_RULES, WRITE_RULES, type Modes } from './model/modes.js';
export { NO_GROUPS, type Groups, type Requester, type Rules } from './model/policy.js';
export { withSharing } from './sharing/sharing.js';
