import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './command.js';
import { cachedPackage } from './tool-cache.js';

/** The version of Node in the container image. */
export function imageNodeVersion(): string {
  const dockerfile = readFileSync(join(REPOSITORY, 'Dockerfile'), 'utf8');
  const [version = '', ...others] = new Set(dockerfile.match(/(?<=^FROM node:)[^\s-]+/gm));
  if (!/^\d+\.\d+\.\d+$/.test(version) || others.length > 0)
    throw new Error('Each stage of the Dockerfile must start from the same exact version of Node.');
  return version;
}

/** The path of that Node, which npm fetches on first use. */
export async function imageNode(): Promise<string> {
  const version = imageNodeVersion();
  if (process.versions.node === version) return process.execPath;
  return join(await cachedPackage(`node-linux-${process.arch}`, version), 'bin/node');
}
