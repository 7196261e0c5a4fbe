export * from './names.js';
export * from './resource-path.js';
export * from './urls.js';
