// One user asks for a file, the other grants it, and then revokes it.
// Usage: node examples/first-grant.mjs OWNER.json REQUESTER.json
import { readFileSync } from 'node:fs';
import { Authenticator, Grants, Resources } from 'podstead/client';

const [owner, requester] = process.argv.slice(2).map((file) => JSON.parse(readFileSync(file, 'utf8')));
const auth = await Authenticator.open();
const olga = await auth.logIn(owner).getOrThrow();
const ravi = await auth.logIn(requester).getOrThrow();

const url = `${owner.pod}health/steps.txt`;
await new Resources(olga).write(url, new Blob(['8,214 steps'], { type: 'text/plain' })).getOrThrow();

const request = await new Grants(ravi).request({ owner: olga.webId, resources: [url], modes: ['read'] }).getOrThrow();
const grant = await new Grants(olga).approve(request).getOrThrow();

const granted = new Resources(await new Grants(ravi).use(grant).getOrThrow());
const { blob } = await granted.readFile(url).getOrThrow();
console.log('With the grant:', await blob.text());

await new Grants(olga).revoke(grant).getOrThrow();
const result = await granted.readFile(url);
console.log('After revoking:', result.kind === 'error' ? result.status : result.kind);
