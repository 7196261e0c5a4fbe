import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/*.fixture.ts', 'e2e/**'];
const services = readdirSync(new URL('services', import.meta.url)).map((name) => `@podstead/${name}`);

const otherWorkspaceByPath = {
  regex: String.raw`^(\.\./)+((libs|services|cli|e2e)/|[\w-]+/src/)`,
  message: 'Import another workspace by its package name.',
};
const anyService = {
  group: [...services, '@podstead/cli'],
  message: 'Only the command knows the services. Use @podstead/service-contracts.',
};
const testSupport = { group: ['@podstead/testing'], message: 'Test support stays out of the product.' };
const serverCode = { group: ['@podstead/*', '@nestjs/*'], message: 'The SDK pulls in no server code.' };
const ownThread = {
  group: ['node:worker_threads', 'worker_threads'],
  message: 'Run work off the main thread in a WorkLane, which has turns and limits.',
};
const forbid = (...patterns) => ({
  'no-restricted-imports': ['error', { patterns: [otherWorkspaceByPath, ...patterns] }],
});

const anyError = {
  selector: [
    "CallExpression[arguments.length=0] > MemberExpression.callee[property.name='toThrow'][object.property.name!='not']",
    "MemberExpression[object.property.name='rejects'][property.name=/^toBe(Defined|Truthy)$/]",
  ].join(', '),
  message: 'Any error satisfies this, a 500 too. Assert the status, or the specific error.',
};
const ownSeed = {
  selector: "ObjectExpression > Property[key.name='seed']",
  message: 'Property tests share one seed, which TEST_SEED replaces.',
};

export default defineConfig(
  { ignores: ['**/dist/', '**/.cache/', '.nx/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // NestJS uses classes as injection tokens and as types of plain options.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: TESTS, rules: { 'no-restricted-syntax': ['error', anyError, ownSeed] } },
  { files: ['cli/**', 'e2e/**'], rules: forbid() },
  { files: ['libs/**', 'services/**'], rules: forbid(anyService) },
  {
    files: ['libs/**', 'services/**'],
    ignores: [...TESTS, 'libs/testing/**'],
    rules: forbid(anyService, testSupport, ownThread),
  },
  { files: ['libs/heavy-work/**'], ignores: TESTS, rules: forbid(anyService, testSupport) },
  { files: ['libs/client/**'], ignores: TESTS, rules: forbid(serverCode) },
);
