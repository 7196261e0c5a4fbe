import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export async function runIn(cwd: string, command: string, args: readonly string[]): Promise<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name)),
  );
  return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 28 })).stdout;
}

/** The folder of a program that is no dependency of ours. `install` fills it the first time; `name` has its version. */
export async function cachedTool(name: string, install: (directory: string) => Promise<unknown>): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'podstead-tools');
  const directory = join(cache, name);
  if (existsSync(directory)) return directory;
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${directory}.`);
  try {
    await install(draft);
    if (!existsSync(directory)) renameSync(draft, directory);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return directory;
}

/** The folder of an npm package, installed apart from ours. */
export async function cachedPackage(name: string, version: string): Promise<string> {
  const directory = await cachedTool(`${name.replace(/\W/g, '')}-${version}`, (draft) => {
    writeFileSync(join(draft, 'package.json'), '{"private":true}');
    return runIn(draft, 'npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts', `${name}@${version}`]);
  });
  return join(directory, 'node_modules', name);
}
