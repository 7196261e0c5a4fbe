// Adds to a list that is kept in a local folder, and syncs it with the pod when that can be reached.
// Usage: node examples/shopping-list.mjs USER.json FOLDER [ITEM…]
import { readFileSync } from 'node:fs';
import { Authenticator, EntityStore, fileStore } from 'podstead/client';

const [user, folder, ...items] = process.argv.slice(2);
const store = fileStore(folder);
const auth = await Authenticator.open({ store });
const session = auth.state.active ?? (await auth.logIn(JSON.parse(readFileSync(user, 'utf8'))).getOrThrow());

const db = await EntityStore.open({ graph: 'apps/shopping', store, session, autoSync: false });
for (const name of items) await db.post({ '@type': 'Item', name });

if ((await db.sync()).kind !== 'success') console.log('Not synced yet: the next run will try again.');
const names = (await db.getAll()).map(({ name }) => name);
console.log(names.sort().join(', '));
