import { loadSource } from './load-source.mjs';

await loadSource('bench/main.ts');
