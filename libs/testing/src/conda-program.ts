import { join } from 'node:path';
import { cachedTool, runIn } from './tool-cache.js';

export interface CondaProgram {
  /** The package on conda-forge. */
  readonly name: string;
  readonly version: string;
  readonly command: string;
  /** The argument that makes the command print its version. */
  readonly versionArgument: string;
}

async function isOnPath({ command, version, versionArgument }: CondaProgram): Promise<boolean> {
  const printed = await runIn('.', command, [versionArgument]).catch(() => '');
  return printed.split(/\s+v?/).includes(version);
}

/**
 * The command to run: the one on PATH if it has this very version, since flags and defaults change between versions,
 * and otherwise conda-forge's, which micromamba fetches on first use.
 */
export async function condaProgram(program: CondaProgram): Promise<string> {
  const { name, version, command } = program;
  if (await isOnPath(program)) return command;
  const directory = await cachedTool(`${name}-${version}`, async (draft) => {
    const source = ['--override-channels', '--channel', 'conda-forge', `${name}==${version}`];
    try {
      await runIn(draft, 'micromamba', ['create', '--yes', '--quiet', '--prefix', join(draft, 'env'), ...source]);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      throw new Error(`These tests need ${command} ${version} on PATH, or micromamba to fetch it from conda-forge.`, {
        cause: error,
      });
    }
  });
  return join(directory, 'env/bin', command);
}
