import { expect, it } from '@jest/globals';
import { eventually, jsonPost, logIn, succeeded } from '@podstead/testing';
import { must, store } from '../wallet/wallet.fixture.js';
import { answerTo } from './answers.fixture.js';
import { context, json } from './story.fixture.js';

const text = async (request) => (await succeeded(request)).text();
const status = async (request) => (await request).status;

const PODS = [
  { subject: 'an ACP pod', name: 'mira', kind: 'acp', reader: 'omar' },
  { subject: 'a WAC pod', name: 'omar', kind: 'wac', reader: 'mira' },
];

export function podCases(world) {
  it.each(PODS)('takes writes on top of $subject', async ({ subject, name, reader }) => {
    const owner = world.cast[name];
    const url = `${owner.pod}notes/caf%C3%A9%20menu.ttl`;
    const { etag } = world.answers[subject].find((each) => each.url === url).answer.headers;
    const headers = { 'content-type': 'application/sparql-update', 'if-match': etag };
    const patch = () => owner.fetch(url, { method: 'PATCH', headers, body: 'INSERT DATA { <#it> <urn:x:new> 1 }' });
    await succeeded(patch());
    expect(await status(patch())).toBe(412);
    expect(await text(owner.fetch(url))).toMatch(/Grüße, 世界[^]*new|new[^]*Grüße, 世界/);

    const added = await store(owner, 'shared/new.txt', 'Under the old rules');
    expect(await text(world.cast[reader].fetch(added))).toBe('Under the old rules');
    expect(await status(world.cast.gym.fetch(added))).toBe(403);
    expect(await text(owner.fetch(`${owner.pod}shared/`))).toMatch(/new\.txt/);
    const remove = (path) => owner.fetch(owner.pod + path, { method: 'DELETE' });
    await succeeded(remove('photos/small.bin'));
    expect(await status(remove('photos/'))).toBe(409);
    await succeeded(remove('photos/large.bin'));
    await succeeded(remove('photos/'));
  });

  it.each(PODS)('restores a version and a deleted file of $subject', async ({ name }) => {
    const owner = world.cast[name];
    const first = world.answers.history.find(({ as, answer }) => as === name && answer.text === 'first');
    await succeeded(owner.fetch(first.url, { method: 'POST' }));
    expect(await text(owner.fetch(`${owner.pod}diary.txt`))).toBe('first');

    const url = `${owner.pod}deleted.txt`;
    const { items } = await must(owner, 'GET', `/me/files/deleted?${new URLSearchParams({ url: owner.pod })}`);
    const { version } = items.find((item) => item.url === url);
    await must(owner, 'POST', `/me/files/restore?${new URLSearchParams({ url })}`, { version });
    expect(await text(owner.fetch(url))).toBe('Deleted by mistake');
  });

  it('has views that follow their sources', async () => {
    const { mira } = world.cast;
    await store(mira, 'health/record.json', '{"name":"mira","weight":59}', 'application/json');
    await store(mira, 'health/broken.json', '{"name":"mended","weight":1}', 'application/json');
    expect(await json(mira.fetch(`${mira.pod}weight.json`))).toEqual({ weight: 59 });
    await eventually(async () =>
      expect(await json(mira.fetch(`${mira.pod}weights/broken.json`))).toEqual({ weight: 1 }),
    );
  });

  it.each(PODS)('has an archive of $subject that imports whole', async ({ subject, name, kind, reader }) => {
    const { installation, cast, release } = world;
    const user = { name: `moved-${name}`, accessControl: kind, withCredentials: true };
    const created = await json(cast.operator.fetch(`${cast.mira.issuer}/admin/users`, jsonPost(user)));
    const moved = { ...created, ...(await logIn(created)) };
    // An archive does not hold the JSON-LD contexts that its pod had kept.
    installation.answerOutside = ({ method }) => (method === 'GET' ? context() : new Response(null, { status: 204 }));
    const report = await installation.command('pod', 'import', user.name, release.path(`${name}.tar`));

    // An archive holds no views.
    const isNoView = (url) => !url.includes('/weight');
    expect(report.notes.filter(({ path }) => isNoView(path))).toEqual([]);
    const rebased = (value) => value.replaceAll(cast[name].pod, moved.pod).replaceAll(cast[name].webId, moved.webId);
    // Listings are left out, for the dates and views in them. Their members, descriptions and rules are all here.
    // A document that names its owner is written anew, so it counts by its statements and not by its bytes.
    const parts = world.answers[subject].filter(
      ({ url, answer }) => !url.endsWith('/') && isNoView(url) && !answer.text?.includes(cast[name].webId),
    );
    expect(parts.length).toBeGreaterThan(40);
    for (const { url, accept, answer } of parts) {
      const { headers, ...got } = await answerTo({ moved }, { as: 'moved', url: rebased(url), accept });
      const { headers: released, ...wanted } = JSON.parse(rebased(JSON.stringify(answer)));
      wanted.statements?.sort();
      expect([url, headers?.['content-type'], got]).toEqual([url, released?.['content-type'], wanted]);
    }
    const reads = [fetch, cast[reader].fetch].flatMap((as) =>
      ['public/hello.txt', 'shared/plan.txt', 'diary.txt'].map((path) => status(as(moved.pod + path))),
    );
    expect(await Promise.all(reads)).toEqual([200, 401, 401, 200, 200, 403]);
  });
}
