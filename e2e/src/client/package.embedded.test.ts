import { afterAll, expect, it } from '@jest/globals';
import { REPOSITORY, runIn, temporaryDirectory } from '@podstead/testing';
import { build } from 'esbuild';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const app = temporaryDirectory();
afterAll(() => rmSync(app, { recursive: true }));

// What an app gets that installs the package: its files and its dependencies, but none that are for development.
const { dependencies } = JSON.parse(readFileSync(`${REPOSITORY}package.json`, 'utf8'));
for (const path of ['package.json', 'dist/client'])
  cpSync(REPOSITORY + path, `${app}/node_modules/podstead/${path}`, { recursive: true });
for (const name of Object.keys(dependencies)) {
  mkdirSync(dirname(`${app}/node_modules/${name}`), { recursive: true });
  symlinkSync(`${REPOSITORY}node_modules/${name}`, `${app}/node_modules/${name}`);
}

it('exports these names', async () => {
  const program = `console.log(Object.keys(await import('podstead/client')).join(' '))`;
  expect(await runIn(app, process.execPath, ['--input-type=module', '--eval', program])).toBe(
    'Access Authenticator Contacts EntityStore Grants HttpError Resources browserStore fileStore memoryStore\n',
  );
});

it('bundles for a browser, with no server code and no module of Node', async () => {
  const stdin = { contents: `export * from 'podstead/client'`, resolveDir: app };
  const { metafile } = await build({
    stdin,
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  });
  const [, client] = Object.entries(metafile.inputs).find(([path]) => path.endsWith('client/index.js'))!;
  expect([...new Set(client.imports.map(({ original }) => original))].sort()).toEqual([
    'jose',
    'n3',
    'openid-client',
    'ws',
  ]);
  expect(Object.keys(metafile.inputs).filter((path) => path.includes('/ws/'))).toEqual([
    expect.stringMatching(/browser\.js$/),
  ]);
});

it("has types that an app's strict TypeScript checks", async () => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', noEmit: true, types: [] };
  writeFileSync(`${app}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['app.mts'] }));
  writeFileSync(
    `${app}/app.mts`,
    `import { Access, Authenticator, Resources } from 'podstead/client';
    const { active } = (await Authenticator.open()).state;
    const result = await new Resources(active).readRdf('https://pod.example/a');
    export const text: string = result.kind === 'success' ? result.data.quads[0].object.value : result.kind;
    // @ts-expect-error Only a success has data.
    result.data;
    // @ts-expect-error A quad has no such member.
    result.getOrThrow().quads[0].label;
    // @ts-expect-error There is no such mode.
    new Access({ fetch }).set('https://pod.example/a', 'public', ['peek']);`,
  );
  const check = runIn(app, process.execPath, [`${REPOSITORY}node_modules/typescript7/bin/tsc`]);
  expect(await check.catch(({ stdout, message }) => stdout + message)).toBe('');
});

it.each(['fastify', 'oidc-provider', 'react', 'react-dom', 'scheduler', 'lucide-react'])(
  'carries the licence of %s, which is bundled',
  (name) => {
    const notices = readFileSync(`${REPOSITORY}dist/LICENSES.txt`, 'utf8').split(/\n-{80}\n\n/);
    expect(notices.filter((notice) => notice.startsWith(`${name} `))).toEqual([expect.stringMatching(/Copyright/)]);
  },
);
