import { errorMessage, OperatorError } from '@podstead/problems';
import type { ImportLine, ImportReport } from '@podstead/storage/community-folder';
import bytes from 'bytes';
import type { Command } from 'commander';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { open, rename, rm, stat } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { pipeline as pipe, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { AdminClient, withAdminOptions, type AdminOptions } from '../admin/admin-client.js';

interface ImportOptions extends AdminOptions {
  readonly fromPod?: string;
  readonly fromWebid?: string;
  readonly dryRun?: boolean;
}

export function addPodCommands(program: Command): void {
  const pod = program.command('pod').description('move pods out and in');
  withAdminOptions(pod.command('export <name> <file>'))
    .description("write a pod's content, descriptions and access rules to a tar archive")
    .option('--force', 'replace the file if it exists')
    .action(exportPod);
  withAdminOptions(pod.command('import <name> <source>'))
    .description('fill an existing pod from an archive, or from a pod folder of the Community Solid Server')
    .option('--from-pod <url>', 'the URL that the pod had, if the source does not say')
    .option('--from-webid <url>', 'the WebID that its owner had, if the source does not say')
    .option('--dry-run', 'check and report everything, and change nothing')
    .action(importPod);
}

const sizeOf = (count: number): string => bytes(count, { unitSeparator: ' ' }) ?? '';
const podPath = (name: string): string => `/provision/pods/${encodeURIComponent(name)}`;

/** One line that is rewritten on a terminal, and a line now and then in a log. */
class Progress {
  private shownAt = performance.now();
  bytes = 0;

  show(text: string): void {
    const { stderr } = process;
    if (performance.now() - this.shownAt < (stderr.isTTY ? 100 : 2000)) return;
    this.shownAt = performance.now();
    stderr.write(stderr.isTTY ? `\x1b[K${text}\r` : `${text}\n`);
  }

  async *count(verb: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.show(`${verb} ${sizeOf((this.bytes += chunk.length))}`);
      yield chunk;
    }
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  }
}

async function exportPod(name: string, file: string, options: AdminOptions & { force?: boolean }): Promise<void> {
  if (existsSync(file) && !options.force)
    throw new OperatorError(`${file} exists. Choose another name, or add --force.`);
  const client = new AdminClient(options);
  const response = await client.request(`${podPath(name)}/export`);
  const progress = new Progress();
  // Only a whole archive gets the name that was asked for.
  const partial = `${file}.partial`;
  try {
    const output = createWriteStream(partial, { mode: 0o600, flush: true });
    await pipeline(progress.count('Received', response.body as AsyncIterable<Uint8Array>), output);
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw new OperatorError(`${file} was not written: ${errorMessage(error)}.`);
  } finally {
    progress.clear();
  }
  client.print({ file, bytes: progress.bytes }, `Exported ${name} to ${file} (${sizeOf(progress.bytes)}).`);
}

async function openSource(source: string, fromPod: string | undefined): Promise<Readable> {
  if ((await stat(source)).isDirectory()) {
    return (await import('@podstead/storage/community-folder')).archiveOfFolder(source, fromPod);
  }
  const file = await open(source);
  const { buffer: start } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  const archive = createReadStream(source);
  return start.equals(Buffer.of(0x1f, 0x8b)) ? pipe(archive, createGunzip(), () => undefined) : archive;
}

async function importPod(name: string, source: string, options: ImportOptions): Promise<void> {
  const { fromPod, fromWebid: fromWebId, dryRun } = options;
  const client = new AdminClient(options);
  const unreadable = (error: unknown): OperatorError =>
    error instanceof OperatorError ? error : new OperatorError(`${source} cannot be read: ${errorMessage(error)}.`);
  const archive = await openSource(source, fromPod).catch((error: unknown) => Promise.reject(unreadable(error)));
  let readFailure: OperatorError | undefined;
  archive.on('error', (error) => (readFailure = error.name === 'AbortError' ? undefined : unreadable(error)));

  const query = new URLSearchParams({
    ...(fromPod && { fromPod }),
    ...(fromWebId && { fromWebId }),
    dryRun: String(!!dryRun),
  });
  const progress = new Progress();
  // To follow a redirect, `fetch` would keep the whole body in memory.
  const upload = { method: 'POST', body: progress.count('Sent', archive), duplex: 'half', redirect: 'error' };
  try {
    const response = await client
      .request(`${podPath(name)}/import?${query.toString()}`, {
        ...(upload as object),
        headers: { 'content-type': 'application/x-tar' },
      })
      .catch((error: unknown) => Promise.reject(readFailure ?? (error as Error)));
    const report = await reportIn(response, progress);
    progress.clear();
    client.print(report, describe(report));
  } finally {
    archive.destroy();
  }
}

async function reportIn(response: Response, progress: Progress): Promise<ImportReport> {
  const lost = new OperatorError('The connection was lost. The import has either finished or changed nothing.');
  try {
    for await (const text of createInterface(Readable.from(response.body as AsyncIterable<Uint8Array>))) {
      const line = JSON.parse(text) as ImportLine;
      if ('report' in line) return line.report;
      if ('refusal' in line) throw new OperatorError(line.refusal);
      progress.show(`Stored ${line.progress.done} of ${line.progress.total} resources`);
    }
  } catch (error) {
    if (error instanceof OperatorError) throw error;
  }
  throw lost;
}

function describe({
  pod,
  dryRun,
  documents,
  containers,
  bytes: size,
  rules,
  rebased,
  notes,
  noteCount,
}: ImportReport): string {
  return [
    `${dryRun ? 'Would import' : 'Imported'} ${documents} documents (${sizeOf(size)}) and ${containers} containers into ${pod}`,
    `  ${rules} with access rules of their own, ${rebased} with rebased IRIs`,
    ...notes.map(({ path, note }) => `  ${path}: ${note.replace(/\p{Cc}/gu, ' ')}`),
    ...(noteCount > notes.length ? [`  … and ${noteCount - notes.length} more notes`] : []),
  ].join('\n');
}
