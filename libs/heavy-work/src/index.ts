export type { Turn } from './fair-queue.js';
export * from './refusals.js';
export * from './serve-tasks.js';
export * from './work-lane.js';
