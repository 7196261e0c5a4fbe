import { afterEach, expect, it } from '@jest/globals';
import { eventually } from '@podstead/testing';
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { buildFixtures } from './built.fixture.js';

const built = buildFixtures();
const servers: ChildProcess[] = [];
const releases: (() => void)[] = [];
afterEach(() => {
  for (const release of releases.splice(0)) release();
  for (const server of servers.splice(0)) server.kill('SIGKILL');
});

/** It leads a process group, as a command in a terminal does. */
function startServer(args: string[], { flags = [] as string[], env = {} } = {}) {
  const command = [...flags, join(built, 'server.fixture.js'), ...args];
  const server = spawn(process.execPath, command, { detached: true, env: { ...process.env, ...env } });
  servers.push(server);
  const ended = Promise.all([text(server.stdout), once(server, 'exit')]);
  return { pid: server.pid!, outcome: ended.then(([output, [status]]) => ({ status, output: output.trim() })) };
}

async function serverInMidTask() {
  const folder = mkdtempSync(join(built, 'task-'));
  const release = () => writeFileSync(join(folder, 'released'), '');
  releases.push(release);
  const server = startServer(['spinUntilReleased', folder]);
  const workerPid = await eventually(async () => {
    const pid = Number(readFileSync(join(folder, 'begun'), 'utf8'));
    expect(pid).toBeGreaterThan(0);
    return pid;
  }, 60_000);
  return { ...server, workerPid, release };
}

/** An orphan that has ended stays a zombie where nothing reaps it, as in many containers. */
function isRunning(pid: number) {
  try {
    if (process.platform === 'linux') return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);
  } catch {
    return false;
  }
}
const ending = (pid: number) => eventually(async () => expect(isRunning(pid)).toBe(false), 60_000);

it('ends a worker in mid-task when its server is killed', async () => {
  const { pid, workerPid } = await serverInMidTask();
  expect(isRunning(workerPid)).toBe(true);
  process.kill(pid, 'SIGKILL');
  await ending(workerPid);
});

it('lets a server exit while its worker process is idle, and ends that too', async () => {
  const { status, output } = await startServer(['pid']).outcome;
  expect([status, output]).toEqual([0, expect.stringMatching(/^\d+$/)]);
  await ending(Number(output));
});

it('lets a server exit while its worker thread is idle', async () => {
  expect(await startServer(['echo', 'hello', 'thread']).outcome).toEqual({ status: 0, output: '"hello"' });
});

it.each(['SIGINT', 'SIGTERM'])('finishes a task after %s to the group, and to the worker itself', async (signal) => {
  const { pid, workerPid, release, outcome } = await serverInMidTask();
  process.kill(-pid, signal);
  process.kill(workerPid, signal);
  release();
  expect(await outcome).toEqual({ status: 0, output: '"released"' });
});

it("gives a worker none of the server's secrets, arguments or flags", async () => {
  const env = { PODSTEAD_DATABASE_URL: 'hush', NODE_OPTIONS: '--inspect-port=0', TZ: 'Asia/Tokyo' };
  const { output } = await startServer(['surroundings', 'hush'], { flags: ['--inspect-port=0'], env }).outcome;
  expect(JSON.parse(output).env.TZ).toBe('Asia/Tokyo');
  expect(output).not.toMatch(/hush|inspect/);
});

if (process.platform === 'linux') {
  it.each([
    ['oom_score_adj', '1000'],
    ['coredump_filter', '00000000'],
  ])('sets the %s of a worker to %s', async (name, value) => {
    const { output } = await startServer(['read', `/proc/self/${name}`]).outcome;
    expect(JSON.parse(output).trim()).toBe(value);
  });
}
