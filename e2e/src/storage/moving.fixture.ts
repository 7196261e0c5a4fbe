import { hash } from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import tar from 'tar-stream';
import { Folder, TURTLE } from './pod.fixture.js';

/** Every resource below a container, by relative URL. `respell` is applied to the triples of RDF. */
export async function contentsOf(folder: Folder, respell: (triple: string) => string = (triple) => triple) {
  const found: Record<string, unknown> = {};
  const statementsAt = async (name: string) =>
    (await folder.triples(name)).map((triple) => respell(triple).replace(/_:\S+/g, '_:')).sort();
  const visit = async (name: string) => {
    const description = await statementsAt(`${name}.meta`);
    if (name === '' || name.endsWith('/')) {
      found[name] = { description };
      return void (await Promise.all((await folder.members(name)).map(visit)));
    }
    const response = await folder.get(name);
    const type = response.headers.get('content-type')!;
    const bytes = Buffer.from(await response.arrayBuffer()).toString('base64');
    found[name] = {
      type,
      description,
      content: type === TURTLE || type.includes('ld+json') ? await statementsAt(name) : bytes,
    };
  };
  await visit('');
  return found;
}

export type TarEntry = [name: string, content: object | string | Buffer[], type?: 'symlink'];

/** Written from the documented format. An entry named `record` gets its checksum for a name. */
export function archiveWith(entries: Iterable<TarEntry>): Readable {
  const pack = tar.pack();
  const manifest = { format: 'podstead-pod', version: 1, origin: 'podstead', pod: 'https://old.example/mira/' };
  let records = 0;
  const add = async ([name, content, type]: TarEntry) => {
    if (type) return void pack.entry({ name, type, linkname: content as string });
    const chunks = Array.isArray(content)
      ? content
      : [Buffer.from(typeof content === 'string' ? content : JSON.stringify(content))];
    if (name === 'record') records++;
    const header = {
      name: name === 'record' ? `records/${hash('sha256', chunks[0])}.json` : name,
      size: sizeOf(chunks),
    };
    const sink = pack.entry(header);
    for (const chunk of chunks) if (!sink.write(chunk)) await once(sink as never, 'drain');
    await once(sink.end(undefined) as never, 'close');
  };
  void (async () => {
    await add(['podstead.json', manifest]);
    for (const entry of entries) await add(entry);
    await add(['end.json', { records, manifestSha256: hash('sha256', JSON.stringify(manifest)) }]);
    pack.finalize();
  })();
  return Readable.from(pack);
}

const sizeOf = (chunks: Buffer[]) => chunks.reduce((size, chunk) => size + chunk.length, 0);

export function* documentEntries(path: string, contentType: string, chunks: Buffer[]): Generator<TarEntry> {
  yield ['record', { path, content: { contentType, size: sizeOf(chunks) } }];
  yield [`pod${path}`, chunks];
}
