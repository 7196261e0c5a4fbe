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
