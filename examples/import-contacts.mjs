// Imports a vCard file into the user's first address book.
// Usage: node examples/import-contacts.mjs USER.json CONTACTS.vcf
import { readFileSync } from 'node:fs';
import { Authenticator, Contacts } from 'podstead/client';

const [user, file] = process.argv.slice(2);
const auth = await Authenticator.open();
const contacts = new Contacts(await auth.logIn(JSON.parse(readFileSync(user, 'utf8'))).getOrThrow());

const [first] = await contacts.listAddressBooks().getOrThrow();
const book = first ?? (await contacts.createAddressBook('My contacts').getOrThrow());

const { added, existing } = await contacts.importVCards(book.uri, readFileSync(file)).getOrThrow();
for (const { name } of added) console.log(`Added ${name}`);
console.log(`${existing.length} were there already.`);
