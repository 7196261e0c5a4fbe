import { readFileSync } from 'node:fs';

const swc = JSON.parse(readFileSync(new URL('.swcrc', import.meta.url), 'utf8'));

// The default suite needs only Node. The others need a browser, servers that are not on npm, or gigabytes.
const suites = {
  default: { testRegex: String.raw`(?<!\.browser|\.infra|\.large|\.distributed)\.test\.ts$` },
  browser: { testRegex: String.raw`\.browser\.test\.ts$` },
  infra: { testRegex: String.raw`\.infra\.test\.ts$` },
  large: { testRegex: String.raw`\.large\.test\.ts$` },
  // The e2e tests of the default suite again, and its own, with each service in its own process on the image's Node.
  distributed: { testRegex: String.raw`/e2e/.*(?<!\.browser|\.infra|\.large|\.embedded)\.test\.ts$` },
};

const seed = process.env.TEST_SEED || '1';
// fast-check would wrap a larger number, and print a seed other than the one given.
if (!/^-?\d+$/.test(seed) || (seed | 0) !== Number(seed)) {
  console.error(`TEST_SEED must be a whole number of at most 32 bits, such as 42, and is ${JSON.stringify(seed)}.`);
  process.exit(2);
}

export default {
  ...suites[process.env.TEST_SUITE ?? 'default'],
  roots: ['libs', 'services', 'cli', 'e2e'].map((folder) => `<rootDir>/${folder}`),
  testEnvironment: 'node',
  globals: { PROPERTY_SEED: Number(seed) },
  setupFiles: ['<rootDir>/tools/jest-seed.mjs'],
  testTimeout: 120_000,
  extensionsToTreatAsEsm: ['.ts'],
  resolver: '<rootDir>/tools/jest-resolver.cjs',
  transform: { '\\.ts$': ['@swc/jest', { ...swc, swcrc: false }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  workerIdleMemoryLimit: '1GB',
};
