import { afterAll, expect, it } from '@jest/globals';
import { REPOSITORY, temporaryDirectory } from '@podstead/testing';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const scratch = temporaryDirectory();
afterAll(() => rmSync(scratch, { recursive: true }));

function check(files: Record<string, string>) {
  const workspace = mkdtempSync(join(scratch, 'workspace-'));
  for (const [path, text] of Object.entries({ 'package.json': '{"name":"@podstead/sample"}', ...files })) {
    mkdirSync(dirname(join(workspace, path)), { recursive: true });
    writeFileSync(join(workspace, path), text);
  }
  return spawnSync(process.execPath, [`${REPOSITORY}tools/folder-order.mjs`, workspace], { encoding: 'utf8' });
}

const DOWNWARDS = {
  'src/index.ts': "export * from './feature/feature.js';",
  'src/feature/feature.ts': "import { core } from '../core/core.js';",
  'src/core/core.ts': "import type { Model } from '../model/model.js';",
  'src/model/model.ts': "// Not this: import '../feature/feature.js';",
};

it('passes folders that depend in one direction', () => {
  expect(check(DOWNWARDS)).toMatchObject({ status: 0, stderr: '' });
});

it.each([
  ['directly', 'src/core/more.ts', "import { feature } from '../feature/feature.js';"],
  ['in a circle of three', 'src/model/more.ts', "export * from '../feature/feature.js';"],
  ['by a type import', 'src/model/more.ts', "import type { Core } from '../core/core.js';"],
  ['by an import inside a type', 'src/model/more.ts', "type Core = import('../core/core.js').Core;"],
  [
    'by a late import',
    'src/core/page.tsx',
    "const Page = () => <p>It's {lazy(() => import('../feature/feature.js'))}</p>;",
  ],
  ['from a folder inside', 'src/core/inner/more.ts', "import '../../feature/feature.js';"],
  ['through a file at the top', 'src/core/more.ts', "import '../index.js';"],
  ["through the workspace's own name", 'src/core/more.ts', "import '@podstead/sample';"],
  ['in a test', 'src/core/core.test.ts', "import '../feature/feature.js';"],
])('fails folders that depend on each other %s, and names the import', (_how, path, text) => {
  const { status, stderr } = check({ ...DOWNWARDS, [path]: text });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`${path} imports`)]);
});
