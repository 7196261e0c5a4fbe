import { REPOSITORY } from '@podstead/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const HERE = join(REPOSITORY, 'e2e/src/releases');

/** The command of a built checkout: a release's, or by default today's. */
export class Build {
  constructor(readonly checkout = REPOSITORY) {}

  /** Nothing is inherited from the environment but `PATH`. `preloads` are files of this folder. */
  start(args: string[], environment = {}, preloads: string[] = []) {
    const flags = preloads.flatMap((file) => ['--require', join(HERE, file)]);
    const child = spawn(process.execPath, [...flags, join(this.checkout, 'dist/podstead.js'), ...args], {
      env: { PATH: process.env.PATH, ...environment },
    });
    const run = { child, stdout: '', stderr: '', ended: once(child, 'close').then(([status]) => status) };
    for (const stream of ['stdout', 'stderr'])
      child[stream].setEncoding('utf8').on('data', (text) => (run[stream] += text));
    return run;
  }

  /** Gives what it printed, and throws unless it succeeded. */
  async run(...args: string[]) {
    const run = this.start(args);
    const status = await run.ended;
    if (status !== 0) throw new Error(`podstead ${args.join(' ')} ended with ${status}:\n${run.stdout}${run.stderr}`);
    return run.stdout;
  }

  async serve(environment, preloads: string[] = []) {
    const run = this.start(['serve'], environment, preloads);
    await new Promise((resolve, reject) => {
      run.child.stdout.on('data', () => run.stdout.includes('Podstead is running') && resolve(undefined));
      run.ended.then(() => reject(new Error(`The server did not start:\n${run.stdout}${run.stderr}`)));
    });
    return Object.assign(run, { stop: () => (run.child.kill(), run.ended) });
  }
}
