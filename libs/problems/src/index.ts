export * from './describe-error.js';
export * from './operator-error.js';
export * from './parse-input.js';
export * from './problem.js';
export * from './problem-document.js';
