import { Resources, type Call, type FileResource } from '@podstead/client';
import type { Person } from './cast.js';

const RESULT = 'Vitamin D: 71 nmol/L, within the normal range';

export const purpose = (name: string): string => `https://w3id.org/dpv#${name}`;
export const inDays = (days: number): Date => new Date(Date.now() + days * 86_400_000);

function narrate(step: string, text: string, detail?: string): void {
  console.log(`  ${step.padEnd(11)}${text}`);
  if (detail !== undefined) console.log(`  ${''.padEnd(11)}${detail}`);
}

async function refusalOf(reading: Call<FileResource>): Promise<number> {
  const result = await reading;
  if (result.kind === 'error' && (result.status === 401 || result.status === 403)) return result.status;
  await reading.getOrThrow();
  throw new Error('a read that should have been refused succeeded.');
}

/** Each line is printed only after its step has had the result that the line states. */
export async function tellStory(olga: Person, ravi: Person): Promise<void> {
  const url = `${olga.pod}health/blood-test.txt`;
  await olga.resources.create(url, new Blob([RESULT], { type: 'text/plain' })).getOrThrow();
  console.log(`\nOlga keeps a test result in her pod, at ${url}\n`);

  narrate('refused', `Ravi, her doctor, tries to read it: ${await refusalOf(ravi.resources.readFile(url))}.`);

  const terms = {
    resources: [url],
    modes: ['read'],
    purposes: [purpose('ServiceProvision')],
    expiresAt: inDays(7),
  } as const;
  const request = await ravi.grants.request({ owner: olga.webId, ...terms }).getOrThrow();
  narrate('requested', 'He asks to read it for a week, and says why.', request.id);

  const grant = await olga.grants.approve(request).getOrThrow();
  narrate('approved', 'Olga answers with a signed Access Grant.', grant.id);

  const underGrant = new Resources(await ravi.grants.use(grant).getOrThrow());
  const text = await (await underGrant.readFile(url).getOrThrow()).blob.text();
  if (text !== RESULT) throw new Error(`Ravi read "${text}", which is not what Olga stored.`);
  narrate('read', `Ravi presents the grant and reads: "${text}".`);

  await olga.grants.revoke(grant).getOrThrow();
  narrate('revoked', 'Olga takes the grant back.');

  narrate('refused', `Ravi's very next read fails: ${await refusalOf(underGrant.readFile(url))}.`);
}
