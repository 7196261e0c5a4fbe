// Writes a note as RDF, lets anyone read it, and reads it back without a login.
// Usage: node examples/publish-note.mjs USER.json
import { readFileSync } from 'node:fs';
import { Access, Authenticator, Resources } from 'podstead/client';

const auth = await Authenticator.open();
const me = await auth.logIn(JSON.parse(readFileSync(process.argv[2], 'utf8'))).getOrThrow();
const resources = new Resources(me);

const url = `${await resources.findPod().getOrThrow()}notes/hello`;
await resources.write(url, '<#it> <https://schema.org/text> "Hello, world".').getOrThrow();
await new Access(me).set(url, 'public', ['read']).getOrThrow();

const { quads } = await new Resources().readRdf(url).getOrThrow();
console.log(`Anyone can read "${quads[0].object.value}" at ${url}`);
