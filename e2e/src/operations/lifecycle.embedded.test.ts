import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { CommandRun, eventually, freePort, logIn, podstead, REPOSITORY, temporaryDirectory } from '@podstead/testing';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { use } from './used-installation.fixture.js';

// The default installation: no settings but a port and a data directory, which has mode 700.
const dataDir = temporaryDirectory();
const scratch = temporaryDirectory();
let port, url, run, owner, expectAllThere;

async function serve(directory = dataDir) {
  run = new CommandRun(['serve', '--port', port, '--data-dir', directory]);
  await run.printed(/user add/);
}

async function addUser(name) {
  const { stdout } = await podstead(['user', 'add', name, '--with-credentials', '--json', '--data-dir', dataDir]);
  const credentials = JSON.parse(stdout);
  expect(Object.keys(credentials)).toEqual(['webId', 'pod', 'issuer', 'clientId', 'clientSecret']);
  return { ...credentials, ...(await logIn(credentials)) };
}

const postgresPid = () => Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'));

beforeAll(async () => {
  port = String(await freePort());
  url = `http://localhost:${port}`;
  await serve();
  owner = await addUser('olga');
  expectAllThere = await use(owner, await addUser('ravi'));
});
afterAll(async () => {
  await run.stop();
  for (const directory of [dataDir, scratch]) rmSync(directory, { recursive: true });
});

it('prints its URL and the next step, is healthy on any host, and opens the data directory to nobody', async () => {
  expect(run.stdout).toContain(`Podstead is running at ${url}\n`);
  expect(run.stdout).toContain(`podstead user add alice --data-dir ${dataDir}`);
  for (const probe of ['live', 'ready'])
    expect((await fetch(`http://127.0.0.1:${port}/health/${probe}`)).status).toBe(200);
  expect((await fetch(`http://127.0.0.1:${port}/id/olga`)).status).toBe(404);
  expect(statSync(dataDir).mode & 0o777).toBe(0o700);
});

it.each([
  ['a long URL', () => fetch(`${owner.pod}${'a'.repeat(8001)}`), 414],
  ['large headers', () => fetch(owner.pod, { headers: { filler: 'a'.repeat(33_000) } }), 431],
  ['a large JSON body', () => fetch(`${url}/verify`, { method: 'POST', body: 'a'.repeat(1_100_000) }), 413],
  [
    'deep JSON',
    () =>
      fetch(`${url}/verify`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '['.repeat(70) + ']'.repeat(70),
      }),
    400,
  ],
  ['an unknown method', () => fetch(owner.pod, { method: 'INVALID' }), 405],
  ['a wrong method', () => fetch(`${url}/verify`, { method: 'PUT' }), 405],
  ['a wrong admin token', () => fetch(`${url}/admin/tenants`, { headers: { authorization: 'Bearer guess' } }), 401],
])('refuses %s with a problem document', async (_name, send, status) => {
  const response = await send();
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  expect(await response.json()).toMatchObject({
    status,
    title: response.statusText,
    detail: expect.any(String),
  });
});

it('serves a request that offers an upgrade to HTTP/2, as Java clients send it', async () => {
  const headers = {
    connection: 'Upgrade, HTTP2-Settings',
    upgrade: 'h2c',
    'http2-settings': '',
    'content-type': 'application/json',
  };
  const [response] = await once(
    request(`${url}/verify`, { method: 'POST', headers, agent: false }).end('{"a":'),
    'response',
  );
  expect((await response.toArray()).join('')).toContain('not valid JSON');
});

describe('a start that cannot work says why in one sentence', () => {
  const file = join(scratch, 'file');
  beforeAll(() => writeFileSync(file, ''));

  it.each([
    [() => ['--port', port, '--data-dir', scratch], /^Port \d+ is already in use.*\n$/],
    [() => ['--port', '0', '--data-dir', dataDir], /^Another Podstead .* is already using .*\n$/],
    [() => ['--port', '0', '--data-dir', file], /^The data directory .* cannot be used: .*file\.\n$/],
    [() => ['--port', '0', '--data-dir', join(file, 'below')], /^The data directory .* cannot be used: .*file\.\n$/],
    [() => ['--config', join(scratch, 'missing.yaml')], /^The configuration file .* does not exist\.\n$/],
  ])('%#', async (args, sentence) => {
    expect(await podstead(['serve', ...args()])).toMatchObject({ status: 1, stderr: expect.stringMatching(sentence) });
  });

  it('for a database that is away', async () => {
    const environment = { PODSTEAD_DATABASE_URL: `postgres://user:hidden@127.0.0.1:${await freePort()}/none` };
    const { stderr } = await podstead(['serve', '--port', '0', '--data-dir', scratch], environment);
    expect(stderr).toMatch(/^The database cannot be used: connect ECONNREFUSED [\d.:]+\.\n$/);
  });
});

it('has help and a version', async () => {
  const { version } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
  expect((await podstead(['--version'])).stdout).toBe(`${version}\n`);
  expect((await podstead(['--help'])).stdout).toMatch(/serve[^]*demo[^]*user/);
});

describe('pods, grants, keys and tokens survive', () => {
  it('a SIGKILL of the server', async () => {
    await run.stop('SIGKILL');
    await serve();
    await expectAllThere();
  });

  it('a SIGKILL of PostgreSQL, which is started again', async () => {
    const killed = postgresPid();
    process.kill(killed, 'SIGKILL');
    await eventually(() => expect(postgresPid()).not.toBe(killed));
    await eventually(expectAllThere);
  });

  it('a SIGKILL of both', async () => {
    run.child.kill('SIGKILL');
    process.kill(postgresPid(), 'SIGKILL');
    await run.ended;
    await serve();
    await expectAllThere();
  });

  it('a shutdown, which lets an upload finish, and a restore from a copy of the data directory', async () => {
    const target = `${owner.pod}slow.txt`;
    const headers = {
      authorization: `DPoP ${owner.accessToken}`,
      dpop: await owner.proof('PUT', target),
      'content-type': 'text/plain',
    };
    const upload = request(target, { method: 'PUT', headers: { ...headers, expect: '100-continue' }, agent: false });
    await once(upload, 'continue');
    const stopping = run.stop();
    await eventually(() =>
      expect(fetch(`${url}/health/live`)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } }),
    );
    expect((await once(upload.end('late'), 'response'))[0].resume().statusCode).toBe(201);
    expect(await stopping).toBe(0);
    expect(existsSync(join(dataDir, 'postgres/postmaster.pid'))).toBe(false);

    const restored = join(scratch, 'restored');
    // From Node 22 on, `cpSync` drops the modes of folders, and PostgreSQL insists on its own.
    await cp(dataDir, restored, { recursive: true });
    const elsewhere = await podstead(['serve', '--port', '0', '--data-dir', restored]);
    expect(elsewhere.stderr).toContain(`start with --base-url ${url}`);
    await serve(restored);
    await expectAllThere();
    expect(await (await owner.fetch(target)).text()).toBe('late');
    expect((await podstead(['audit', 'verify', '--data-dir', restored])).status).toBe(0);
  });
});
