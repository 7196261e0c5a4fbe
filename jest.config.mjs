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

export default {
  ...suites[process.env.TEST_SUITE ?? 'default'],
  roots: ['libs', 'services', 'cli', 'e2e'].map((folder) => `<rootDir>/${folder}`),
  testEnvironment: 'node',
  testTimeout: 120_000,
  extensionsToTreatAsEsm: ['.ts'],
  resolver: '<rootDir>/tools/jest-resolver.cjs',
  transform: { '\\.ts$': ['@swc/jest', { ...swc, swcrc: false }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  workerIdleMemoryLimit: '1GB',
};
