import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const START_DEADLINE_MS = 240_000;

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(() => true)
    .catch(() => false)
    .finally(() => socket.destroy());
}

export interface OutsideProgram {
  readonly child: ChildProcess;
  kill(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a server that is not ours, and waits until it listens on loopback. If it ends first, its output tells why. */
export async function startProgram(
  command: string,
  args: readonly string[],
  port: number,
  cwd?: string,
): Promise<OutsideProgram> {
  // The Community Solid Server behaves differently if it believes that it runs inside jest.
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, NODE_ENV: 'production', JEST_WORKER_ID: undefined },
  });
  let output = '';
  const remember = (text: Buffer): void => void (output = (output + text.toString()).slice(-4000));
  child.stdout.on('data', remember);
  child.stderr.on('data', remember);
  const ended = once(child, 'close').catch((error: unknown) => remember(Buffer.from(String(error))));
  const kill = async (signal: NodeJS.Signals = 'SIGKILL'): Promise<void> => {
    child.kill(signal);
    await ended;
  };
  const deadline = Date.now() + START_DEADLINE_MS;
  while (!(await isListening(port))) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await kill();
      throw new Error(`${command} did not start:\n${output}`);
    }
    await sleep(50);
  }
  return { child, kill };
}
