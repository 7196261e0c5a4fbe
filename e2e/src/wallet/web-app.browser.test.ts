import {
  getAccessGrantFromRedirectUrl,
  getFile,
  issueAccessRequest,
  redirectToAccessManagementUi,
} from '@inrupt/solid-client-access-grants';
import { afterAll, afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import {
  eventually,
  grantRefusalStatus,
  launchBrowser,
  startMockServer,
  succeeded,
  TestServer,
} from '@podstead/testing';
import { readFileSync } from 'node:fs';
import { Visitor } from './visitor.fixture.js';
import { addOrganization, answersTo, ask, CARE, inDays, must, store } from './wallet.fixture.js';

const MARKUP = '<img src=x onerror=alert(1)>';
const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="8"/></svg>';

let server, browser, outside, ravi, ada, bo, asRavi;
const visitors = [];

beforeAll(async () => {
  outside = await startMockServer((request, response) => {
    response.writeHead(200, { 'content-type': request.url === '/logo' ? 'image/svg+xml' : 'text/plain' });
    response.end(request.url === '/logo' ? LOGO : 'Back at the app');
  });
  [server, browser] = await Promise.all([
    TestServer.start((url) => ({ PODSTEAD_SIGN_UP: 'open', PODSTEAD_ADMINISTRATORS: `${url}/id/ada` })),
    launchBrowser(),
  ]);
  [ravi, ada, bo] = await Promise.all(['ravi', 'ada', 'bo'].map((name) => server.addUser({ name })));
  asRavi = { fetch: ravi.fetch, returnLegacyJsonld: false };
  const body = `PREFIX foaf: <http://xmlns.com/foaf/0.1/> INSERT DATA { <${ravi.webId}> foaf:name "${MARKUP}"; foaf:img <${outside.url}/logo> }`;
  await succeeded(
    ravi.fetch(ravi.webId, { method: 'PATCH', headers: { 'content-type': 'application/sparql-update' }, body }),
  );
});
afterEach(async () => {
  const finished = visitors.splice(0);
  await Promise.all(finished.map(({ page }) => page.context().close()));
  expect(finished.flatMap(({ complaints }) => complaints)).toEqual([]);
});
afterAll(() => Promise.all([browser.close(), server.stop(), outside.stop()]));

async function visit(path, user, options) {
  const visitor = await Visitor.open(browser, server.url, options);
  visitors.push(visitor);
  await visitor.go(path);
  if (user) await visitor.signIn(user);
  return visitor;
}

it('signs up, uploads, narrows a request as it arrives, sees the read, and revokes', async () => {
  const mira = await visit('files');
  const { page } = mira;
  await mira.press('Create an account', 'link');
  await page.fill('[name=username]', 'mira');
  for (const input of await page.locator('[type=password]').all()) await input.fill('correct horse battery');
  await page.keyboard.press('Enter');

  const fileName = `${MARKUP} é.html`;
  const upload = (text) =>
    page.setInputFiles('[type=file]', { name: fileName, mimeType: 'text/html', buffer: Buffer.from(text) });
  await upload('first');
  await mira.sees(`${fileName} was uploaded.`);
  await upload(MARKUP);
  await mira.press('Replace it');
  await page.getByRole('button', { name: 'Cancel' }).waitFor({ state: 'detached' });
  await page.getByRole('link', { name: fileName }).press('Enter');
  expect(await page.locator('pre').textContent()).toBe(MARKUP);
  const url = new URL(page.url()).searchParams.get('url');

  await mira.press('Activity', 'link');
  await mira.sees('No activity yet');
  await mira.press('Requests', 'link');
  await mira.sees('No requests are waiting');
  const request = await issueAccessRequest(
    {
      access: { read: true, write: true },
      resources: [url, `${server.url}/pods/mira/diary/`],
      resourceOwner: `${server.url}/id/mira`,
      purpose: [`https://purpose.example/${encodeURIComponent('<b>Bold')}`],
      expirationDate: new Date(inDays(30)),
    },
    asRavi,
  );
  await mira.sees('<b>Bold');
  expect(await page.locator('article .party').textContent()).toBe(`${MARKUP} ${ravi.webId}`);
  await eventually(async () => expect(await page.locator('article img').evaluate((logo) => logo.naturalWidth)).toBe(8));

  await mira.press('Narrow…');
  await mira.field('diary/').press('Space');
  await mira.field('Change and delete').press('Space');
  await mira.field('Last day of access').fill(inDays(2).slice(0, 10));
  await mira.checkPage();
  await mira.press('Approve');
  await mira.sees('Access was granted.');
  const [grant] = await answersTo(ravi, request);
  const { mode, forPersonalData } = grant.credentialSubject.providedConsent;
  expect([[mode].flat(), [forPersonalData].flat(), grant.expirationDate < inDays(4)]).toEqual([['Read'], [url], true]);
  expect(await (await getFile(url, grant, asRavi)).text()).toBe(MARKUP);

  await eventually(async () => {
    await mira.go('activity');
    expect(await page.locator('.timeline').first().textContent()).toContain(`Viewed ${fileName}`);
  });
  const [download] = await Promise.all([page.waitForEvent('download'), mira.press('Export CSV', 'link')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain(`"resource-read","${ravi.webId}"`);

  await mira.press('Shared', 'link');
  await mira.sees(/Last used/);
  await mira.field('Select').press('Space');
  await mira.press('Revoke 1 selected');
  await mira.press('Revoke');
  await mira.sees('Nothing is shared');
  expect(await grantRefusalStatus(ravi, (as) => getFile(url, grant, as))).toBe(403);

  await mira.press('Sign out');
  await mira.sees('Your data, on your terms');
  expect([...mira.origins]).toEqual([server.url]);
});

it('answers an app on another origin, and sends the browser back to it', async () => {
  const url = await store(bo, 'notes.txt');
  const request = await issueAccessRequest(
    { access: { read: true }, resources: [url], resourceOwner: bo.webId },
    asRavi,
  );
  const back = `${outside.url}/back?note=a%20b`;
  const link = await new Promise((redirectCallback, reject) =>
    redirectToAccessManagementUi(request.id, back, { redirectCallback, fetch: ravi.fetch }).catch(reject),
  );

  const visitor = await Visitor.open(browser, server.url);
  visitors.push(visitor);
  const { page } = visitor;
  await page.goto(outside.url);
  await page.evaluate((to) => location.assign(to), link);
  await visitor.signIn(bo);
  await visitor.sees(`your browser goes back to ${outside.url}`);
  await visitor.checkPage();
  await visitor.press('Approve');
  await visitor.sees('Back at the app');
  expect(new URL(page.url()).searchParams.get('note')).toBe('a b');
  const grant = await getAccessGrantFromRedirectUrl(page.url(), asRavi);
  expect(await (await getFile(url, grant, asRavi)).text()).toBe('text');

  const outcome = await page.evaluate(
    (signup) =>
      fetch(signup, { method: 'POST', credentials: 'include' }).then(
        () => 'answered',
        () => 'blocked',
      ),
    `${server.url}/datawallet/signup`,
  );
  expect([outcome, (await must(bo, 'GET', '/login/userInfo')).signupRequired]).toEqual(['blocked', true]);
  await visitor.go(`access-request?requestVcUrl=${request.id}&redirectUrl=javascript:alert(1)`);
  await visitor.sees('This link is incomplete');
});

it('sets up an organization, and approves with two of three', async () => {
  const first = await visit('organizations', ada);
  await first.press('New organization');
  await first.field('Name').first().fill('Riverside Clinic');
  await first.field('Short name').fill('riverside');
  await first.press('Create');
  await first.press('Open Riverside Clinic', 'link');
  await first.press('Members', 'link');
  for (const { name, webId } of [bo, await server.addUser()]) {
    await first.press('Add a member');
    await first.field('WebID or user name').fill(name);
    await first.press('Add');
    await first.sees(webId);
  }
  await first.press('Policies', 'link');
  await first.press('New policy');
  await first.field('Folder').fill('études');
  await first.field('Approvals needed').fill('2');
  await first.field(bo.webId).press('Space');
  await first.field('Approvals needed').press('Enter');
  const refusal = await first.page.getByText('need at least 2 approvers').boundingBox();
  expect(refusal.y + refusal.height).toBeLessThan(first.page.viewportSize().height);
  await first.field(bo.webId).press('Space');
  await first.field('Longest grant').selectOption('P7D');
  await first.press('Add a rule');
  await first.field('Requesters').fill('bo');
  await first.checkPage();
  await first.press('Save');
  await first.sees('2 approvals');

  const clinic = await must(ada, 'GET', '/organizations/riverside');
  const request = await ask(ravi, clinic, [`${clinic.pod}%C3%A9tudes/sleep`]);
  const second = await visit('organizations/riverside/requests', bo);
  await first.press('Requests', 'link');
  await first.field('Comment').fill(MARKUP);
  await first.press('Approve');
  await second.sees('1 of 2 approvals');
  expect([await second.page.locator('q').textContent(), await answersTo(ravi, request)]).toEqual([MARKUP, []]);
  await second.press('Approve');
  await first.sees('No requests are waiting');
  expect(await answersTo(ravi, request)).toMatchObject([{ credentialSubject: { id: clinic.webId } }]);
});

it('shares a view of some fields, restores what was lost, and exports the pod', async () => {
  const url = await store(
    bo,
    'card.json',
    '{"name":"Bo","address":{"city":"Lyon","street":"Secret"}}',
    'application/json',
  );
  const owner = await visit(`files?url=${url}`, bo);
  const { page } = owner;
  await owner.press('Share some fields');
  await owner.field('address › city').press('Space');
  const shown = { address: { city: 'Lyon' } };
  expect(JSON.parse(await page.locator('dialog pre').textContent())).toEqual(shown);
  await owner.checkPage();
  await owner.press('Create the view');
  await owner.sees('Up to date');
  await owner.press('Share');
  await owner.field('WebID or user name').fill('ravi');
  await owner.press('Share');
  await owner.sees('Shared directly');
  expect([await (await ravi.fetch(`${bo.pod}views/card.json`)).json(), (await ravi.fetch(url)).status]).toEqual([
    shown,
    403,
  ]);

  await store(bo, 'card.json', 'no longer JSON');
  await owner.go(`files?url=${url}`);
  await owner.sees('The original is not JSON');
  await owner.press('Restore');
  await owner.press('Restore');
  await owner.sees('Up to date');

  const lost = await store(bo, 'lost.txt', 'found');
  await owner.go(`files?url=${lost}`);
  await owner.press('Delete');
  await owner.press('Delete');
  await owner.press('Deleted files');
  await owner.press('Restore');
  await owner.press('Restore');
  await owner.sees('No deleted file is kept');
  expect(await (await bo.fetch(lost)).text()).toBe('found');
  await page.keyboard.press('Escape');
  const [download] = await Promise.all([page.waitForEvent('download'), owner.press('Export the pod', 'link')]);
  expect([download.suggestedFilename(), readFileSync(await download.path()).includes('found')]).toEqual([
    'bo.tar',
    true,
  ]);
});

describe('every page', () => {
  const LONG = 'a-name-that-is-far-too-long-for-a-phone-and-has-no-spaces'.replaceAll('-', '_');
  const PAGES = ['requests', 'shared', 'files', 'activity', 'organizations', 'administration'];
  const CLUB_PAGES = ['requests', 'members', 'policies'].map((name) => `organizations/club/${name}`);

  beforeAll(async () => {
    const url = await store(ada, `${LONG}.json`, '{"name":"Ada","address":{"city":"Lyon"}}', 'application/json');
    const [granted] = [await ask(ravi, ada, [url]), await ask(ravi, ada, [url, bo.pod], { mode: ['Write'] })];
    await must(ada, 'PUT', `/inbox/${granted.uuid}/grantAccess`);
    await getFile(url, (await answersTo(ravi, granted))[0], asRavi);
    const club = await addOrganization(ada, 'club', [[bo, 'approver']]);
    await must(ada, 'PUT', `${club.at}/policies`, { container: `${LONG}/`, approvals: 2, purposes: [CARE] });
    await must(bo, 'POST', `${club.at}/requests/${(await ask(ravi, club, [club.pod])).uuid}/approve`, {
      comment: LONG,
    });
  });

  it.each([
    ['in English, light and wide', { colorScheme: 'light' }, 'Administration'],
    [
      'in French, dark and on a phone',
      { locale: 'fr-FR', colorScheme: 'dark', viewport: { width: 360, height: 740 } },
      'Demandes',
    ],
  ])('is accessible %s', async (_name, options, word) => {
    const visitor = await visit('', undefined, options);
    await visitor.checkPage();
    await visitor.signIn(ada);
    await visitor.sees(word);
    for (const path of [...PAGES, ...CLUB_PAGES, `files?url=${ada.pod}${LONG}.json`, 'nowhere']) {
      await visitor.go(path);
      await visitor.checkPage();
    }
  });

  it('shows that it is loading, says when that fails, and tries again', async () => {
    const visitor = await visit('organizations', ada);
    const { page } = visitor;
    for (const name of ['Requests', 'Shared', 'Files', 'Activity', 'Administration']) {
      let fail;
      const failing = new Promise((resolve) => (fail = resolve));
      await page.route(/datawallet\/(me|administration)\//, (route) =>
        failing.then(() => route.abort()).catch(() => undefined),
      );
      await visitor.press(name, 'link');
      await page.locator('.skeleton').first().waitFor();
      fail();
      await visitor.sees('The server cannot be reached');
      await page.unrouteAll({ behavior: 'wait' });
      await page.evaluate(() => document.querySelector('[role=alert] button')?.click());
      await page.locator('main:not(:has([role=alert])) .card').first().waitFor();
    }
  });

  it('lets an administrator invite someone and rename the site', async () => {
    const visitor = await visit('administration', ada);
    await visitor.press('Invitations');
    await visitor.press('Invite someone');
    await visitor.field('Note').fill(MARKUP);
    await visitor.press('Create a link');
    await visitor.sees(MARKUP);
    expect(await visitor.field('Sign-up link').inputValue()).toContain(server.url);
    await visitor.checkPage();
    await visitor.press('Settings');
    await visitor.field('Site name').fill('Lakeside');
    await visitor.checkPage();
    await visitor.press('Save');
    await visitor.page.getByRole('link', { name: 'Lakeside' }).waitFor();
  });
});
