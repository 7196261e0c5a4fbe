import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('../../../', import.meta.url));
const PODSTEAD_BIN = `${REPOSITORY}dist/podstead.js`;
const V8_FLAGS = process.env.TEST_V8_FLAGS?.match(/\S+/g) ?? [];

export type Environment = Readonly<Record<string, string>>;

/** A run of the built `podstead` command. */
export class CommandRun {
  stdout = '';
  stderr = '';
  readonly child: ChildProcess;
  /** The exit status, or null after a signal. */
  readonly ended: Promise<number | null>;

  constructor(args: readonly string[], environment: Environment = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(PODSTEAD|INRUPT|QUARKUS|KAFKA|npm)_/.test(name),
    );
    const env = { ...Object.fromEntries(inherited), ...environment };
    const node = process.env.TEST_SERVER_NODE ?? process.execPath;
    const child = (this.child = spawn(node, [...V8_FLAGS, PODSTEAD_BIN, ...args], { env }));
    child.stdout.setEncoding('utf8').on('data', (text: string) => (this.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (this.stderr += text));
    this.ended = once(child, 'close').then(([status]) => status as number | null);
  }

  /** Waits until standard output matches, and fails if the command ends first. */
  printed(pattern: RegExp): Promise<RegExpExecArray> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        const match = pattern.exec(this.stdout);
        if (!match) return;
        this.child.stdout?.off('data', check);
        resolve(match);
      };
      this.child.stdout?.on('data', check);
      check();
      void this.ended.then(() => reject(new Error(`podstead ended early:\n${this.stdout}${this.stderr}`)));
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.child.kill(signal);
    return this.ended;
  }
}

export interface CommandResult {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export async function podstead(args: readonly string[], environment?: Environment): Promise<CommandResult> {
  const run = new CommandRun(args, environment);
  const status = await run.ended;
  return { status, stdout: run.stdout, stderr: run.stderr };
}
