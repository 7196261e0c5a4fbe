import { LOGO_SVG, STYLESHEET } from '@podstead/page-style';
import { readdir, readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { hash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

export interface AppFile {
  readonly contentType: string;
  readonly etag: string;
  readonly plain: Buffer;
  readonly gzipped: Buffer;
}

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

/** Beside the bundle that this module is built into. */
const DIRECTORY = new URL('app/', import.meta.url);

async function entry(name: string, plain: Buffer): Promise<[string, AppFile]> {
  const contentType = TYPES[extname(name)] ?? 'application/octet-stream';
  return [
    name,
    { contentType, plain, etag: `W/"${hash('sha256', plain, 'base64url')}"`, gzipped: await promisify(gzip)(plain) },
  ];
}

/** The whole web app, by path under `/app/`. No request ever names a file on disk. */
export async function loadAppFiles(): Promise<ReadonlyMap<string, AppFile>> {
  const built = ['index.html', ...(await readdir(new URL('assets/', DIRECTORY))).map((name) => `assets/${name}`)];
  return new Map(
    await Promise.all([
      ...built.map(async (name) => entry(name, await readFile(new URL(name, DIRECTORY)))),
      entry('assets/shared.css', Buffer.from(STYLESHEET)),
      entry('assets/logo.svg', Buffer.from(LOGO_SVG)),
    ]),
  );
}
