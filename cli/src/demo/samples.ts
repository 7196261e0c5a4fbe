import { Resources, type AccessCredential, type GrantMode } from '@podstead/client';
import type { Cast, Person } from './cast.js';
import { inDays, purpose } from './story.js';

const PROFILE = {
  name: 'Olga Lindqvist',
  born: '1984-05-17',
  contact: { email: 'olga@mail.example', phone: '+46 70 174 06 05' },
  address: { street: 'Storgatan 12', city: 'Uppsala' },
};

const OLGAS_FILES = [
  ['profile.json', 'application/json', JSON.stringify(PROFILE, null, 2)],
  ['health/vaccinations.csv', 'text/csv', 'vaccine,date\nTetanus,2019-04-02\nInfluenza,2024-10-21\n'],
  ['finance/payslip-november.txt', 'text/plain', 'Gross pay: 41,200 SEK\nNet pay: 31,850 SEK\n'],
  ['finance/tax-return.txt', 'text/plain', 'Taxable income: 486,000 SEK\n'],
] as const;

function ask(
  requester: Person,
  owner: { webId: string; pod: string },
  paths: string[],
  { why, days, modes = ['read'] }: { why: string; days: number; modes?: GrantMode[] },
): Promise<AccessCredential> {
  const resources = paths.map((path) => owner.pod + path);
  const terms = { resources, modes, purposes: [purpose(why)], expiresAt: inDays(days) };
  return requester.grants.request({ owner: owner.webId, ...terms }).getOrThrow();
}

async function callWallet<Result>(
  cast: Cast,
  member: Person,
  method: string,
  path: string,
  body: object,
): Promise<Result> {
  const init = { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await member.account.fetch(`${cast.baseUrl}/datawallet${path}`, init);
  if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${await response.text()}`);
  return (await response.json()) as Result;
}

async function addPersonalSamples(olga: Person, ravi: Person, bank: Person): Promise<void> {
  for (const [path, type, text] of OLGAS_FILES) {
    await olga.resources.create(olga.pod + path, new Blob([text], { type })).getOrThrow();
  }
  const request = await ask(ravi, olga, ['health/vaccinations.csv'], { why: 'ServiceProvision', days: 90 });
  const grant = await olga.grants.approve(request).getOrThrow();
  const underGrant = new Resources(await ravi.grants.use(grant).getOrThrow());
  await underGrant.readFile(`${olga.pod}health/vaccinations.csv`).getOrThrow();

  await ask(ravi, olga, ['health/'], { why: 'ServiceProvision', days: 180, modes: ['read', 'append'] });
  await ask(bank, olga, ['finance/payslip-november.txt', 'finance/tax-return.txt'], {
    why: 'CreditChecking',
    days: 30,
  });
}

async function addOrganization(cast: Cast, olga: Person, ravi: Person, approvers: [Person, Person]): Promise<void> {
  const at = '/organizations/riverside';
  const naming = { name: 'riverside', displayName: 'Riverside Clinic' };
  const clinic = await callWallet<{ webId: string; pod: string }>(cast, olga, 'POST', '/organizations', naming);
  for (const { webId } of approvers)
    await callWallet(cast, olga, 'PUT', `${at}/members`, { webId, roles: ['approver'] });
  const results = encodeURIComponent(`${clinic.pod}studies/sleep-study.json`);
  await callWallet(cast, olga, 'PUT', `${at}/files/content?url=${results}`, { participants: 112, meanHours: 6.9 });
  await callWallet(cast, olga, 'PUT', `${at}/policies`, {
    container: 'studies/',
    approvals: 2,
    purposes: [purpose('AcademicResearch')],
    modes: ['read'],
    maxDuration: 'P90D',
    lapseAfter: 'P14D',
  });
  const { id } = await ask(ravi, clinic, ['studies/'], { why: 'AcademicResearch', days: 180 });
  const comment = 'The ethics board has cleared this study.';
  await callWallet(cast, approvers[0], 'POST', `${at}/requests/${id.slice(id.lastIndexOf('/') + 1)}/approve`, {
    comment,
  });
}

/** Gives the text that tells the reader where to go. */
export async function addSamples(cast: Cast, olga: Person, ravi: Person): Promise<string> {
  const [amara, jonas, bank] = await Promise.all([
    cast.add('amara', 'Amara Okafor'),
    cast.add('jonas', 'Jonas Weber'),
    cast.add('northbank', 'Northbank Mortgages'),
  ]);
  await Promise.all([
    cast.admin.json('PATCH', '/admin/tenants/default', { overrides: { administrators: [olga.webId] } }),
    addPersonalSamples(olga, ravi, bank),
    addOrganization(cast, olga, ravi, [amara, jonas]),
  ]);
  return `
The wallet is at ${cast.baseUrl}/app/

  Sign in as olga, with the password ${cast.password}

Two requests wait for her. A third, to Riverside Clinic, needs two of three approvals and has one.
The same password works for amara and jonas (the other approvers), ravi and northbank.

Press Ctrl-C to stop the server and delete its data.`;
}
