import { parseResourcePath, type ResourcePath } from '@podstead/identifiers';
import { errorMessage, Problem } from '@podstead/problems';
import { decodeText } from '@podstead/rdf';
import { createHash, hash } from 'node:crypto';
import type { Readable } from 'node:stream';
import type { Extract } from 'tar-stream';
import type { ZodType } from 'zod';
import {
  contentEntry,
  END_ENTRY,
  endSchema,
  MANIFEST_ENTRY,
  manifestSchema,
  recordEntry,
  recordSchema,
} from './archive-format.js';
import type { Manifest, ResourceRecord } from './archive-format.js';

export interface ReadResource {
  readonly path: ResourcePath;
  readonly record: ResourceRecord;
  /** Read it to its end before asking for the next resource. */
  readonly body: AsyncIterable<Buffer> | undefined;
}

type Entry = Extract extends AsyncIterable<infer Item> ? Item : never;

const MAX_RECORD_BYTES = 8 * 1024 * 1024;

export function refusedEntry(name: string, reason: string): Problem {
  return new Problem(
    'unprocessable',
    `Nothing was imported, because of ${JSON.stringify(name.slice(0, 500))}: ${reason}`,
  );
}

/** Checks the order, names and checksums of an archive's entries. */
export class ArchiveReader {
  private last: string | undefined;
  private manifestSha256 = '';

  private constructor(private readonly entries: AsyncIterator<Entry, undefined>) {}

  static async open(source: Readable): Promise<ArchiveReader> {
    const extract = (await import('tar-stream')).default.extract();
    const reader = new ArchiveReader(extract[Symbol.asyncIterator]() as AsyncIterator<Entry, undefined>);
    // Not `pipeline`: after a refusal, the connection must stay open to carry it.
    source.on('error', (error) => extract.destroy(error)).pipe(extract);
    return reader;
  }

  async manifest(): Promise<Manifest> {
    const entry = await this.next();
    if (entry.header.name !== MANIFEST_ENTRY) {
      throw refusedEntry(entry.header.name, `the archive of a pod starts with ${MANIFEST_ENTRY}.`);
    }
    const bytes = await this.bytesOf(entry);
    this.manifestSha256 = hash('sha256', bytes);
    return this.parse(MANIFEST_ENTRY, bytes, manifestSchema);
  }

  async *resources(): AsyncGenerator<ReadResource> {
    for (let records = 0; ; records++) {
      const entry = await this.next();
      const { name } = entry.header;
      if (name === END_ENTRY) return await this.checkEnd(entry, records);
      if (!/^records\/\w+\.json$/.test(name)) throw refusedEntry(name, 'it is not a resource of the pod.');
      const bytes = await this.bytesOf(entry);
      if (name !== recordEntry(hash('sha256', bytes))) throw refusedEntry(name, 'it is damaged.');
      const record = this.parse(name, bytes, recordSchema);
      let path: ResourcePath;
      try {
        path = parseResourcePath(record.path);
      } catch (error) {
        throw refusedEntry(record.path, `it does not lie in the pod. ${errorMessage(error)}`);
      }
      yield { path, record, body: record.content && (await this.contentOf(record)) };
    }
  }

  async close(): Promise<void> {
    await this.entries.return?.().catch(() => undefined);
  }

  private async contentOf({ path, content }: ResourceRecord): Promise<AsyncIterable<Buffer>> {
    const entry = await this.next();
    const { name, size } = entry.header;
    if (name !== contentEntry(path)) throw refusedEntry(name, `it stands where the content of ${path} belongs.`);
    if (size !== content?.size) throw refusedEntry(name, 'it is damaged.');
    return this.chunksOf(entry, content.sha256);
  }

  private async checkEnd(entry: Entry, records: number): Promise<void> {
    const end = this.parse(END_ENTRY, await this.bytesOf(entry), endSchema);
    if (end.manifestSha256 !== this.manifestSha256) throw refusedEntry(MANIFEST_ENTRY, 'it is damaged.');
    if (end.records !== records) throw refusedEntry(END_ENTRY, `it counts ${end.records} resources, not ${records}.`);
    const { value: extra } = await this.entries.next().catch(() => ({ value: undefined }));
    if (extra) throw refusedEntry(extra.header.name, 'it comes after the end of the archive.');
  }

  private async next(): Promise<Entry> {
    const { value: entry } = await this.entries.next().catch(() => ({ value: undefined }));
    if (!entry) {
      if (this.last === undefined)
        throw new Problem('unprocessable', 'Nothing was imported: this is not a tar archive.');
      throw refusedEntry(this.last, 'the archive is damaged or cut short after this entry.');
    }
    this.last = entry.header.name;
    if (entry.header.type !== 'file') throw refusedEntry(this.last, 'an archive holds only plain files, and no links.');
    return entry;
  }

  private async *chunksOf(entry: Entry, sha256?: string): AsyncGenerator<Buffer> {
    const { name } = entry.header;
    const digest = sha256 === undefined ? undefined : createHash('sha256');
    try {
      for await (const chunk of entry as AsyncIterable<Buffer>) {
        digest?.update(chunk);
        yield chunk;
      }
    } catch {
      throw refusedEntry(name, 'the archive is cut short in this entry.');
    }
    if (digest?.digest('hex') !== sha256?.toLowerCase())
      throw refusedEntry(name, 'it is damaged: its checksum does not match.');
  }

  private async bytesOf(entry: Entry): Promise<Buffer> {
    const { name, size } = entry.header;
    if (size > MAX_RECORD_BYTES) throw refusedEntry(name, `a record may have at most ${MAX_RECORD_BYTES} bytes.`);
    const chunks: Buffer[] = [];
    for await (const chunk of this.chunksOf(entry)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  private parse<Value>(name: string, bytes: Buffer, schema: ZodType<Value>): Value {
    let json: unknown;
    try {
      json = JSON.parse(decodeText(bytes));
    } catch {
      throw refusedEntry(name, 'it is damaged.');
    }
    const { data, error } = schema.safeParse(json);
    if (error)
      throw refusedEntry(name, error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)[0] ?? '');
    return data;
  }
}
