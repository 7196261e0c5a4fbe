// What a release is made to store while it is recorded. Add to it when a release keeps a new kind of data.
import {
  authorizationFor,
  eventually,
  grantTerms,
  issueGrant,
  jsonPost,
  logIn,
  revokeGrant,
  succeeded,
} from '@podstead/testing';
import assert from 'node:assert/strict';
import { hash } from 'node:crypto';
import { App, Visitor } from '../identity/visitor.fixture.js';
import { addOrganization, ask, CARE, inDays, must, store, WebView } from '../wallet/wallet.fixture.js';
import { castOf } from './answers.fixture.js';
import { CLOSED, LIBRARY, LIBRARY_STORAGE, MAIN, OUTSIDE, type Installation } from './installation.fixture.js';

const CONTEXT = `${OUTSIDE}/context.jsonld`;
// Made by `openssl passwd -6`, for the password of `imported`.
const CRYPT_HASH =
  '$6$secret.salt$kbNQh8X95uOZDPGnjiJEQjDAzoQI5W2Ol4yC2wDXSY4ryRJi8ydYAG9iMqUKMTfovGS5DOoloPPoUGo6Dkfdh/';
const ACL = '@prefix acl: <http://www.w3.org/ns/auth/acl#>.';

export const context = () =>
  Response.json({ '@context': { label: 'urn:x:label' } }, { headers: { 'content-type': 'application/ld+json' } });
export const json = async (request) => (await succeeded(request)).json();
const post = (user, path, body) => json(user.fetch(MAIN + path, jsonPost(body)));
const send = (user, method, url, type, body) =>
  succeeded(user.fetch(url, { method, headers: { 'content-type': type }, body }));
const describe = (user, url, title) =>
  send(user, 'PATCH', `${url}.meta`, 'application/sparql-update', `INSERT DATA { <${url}> <urn:x:title> "${title}" }`);
const withUrl = (path, url) => `${path}?${new URLSearchParams({ url })}`;

/** Every byte value, in no order that a text encoding would leave whole. */
const binary = (size, seed) =>
  Buffer.concat(Array.from({ length: size / 32 }, (_, index) => hash('sha256', `${seed} ${index}`, 'buffer')));

async function addPeople(installation: Installation) {
  const command = (...args) => installation.command(...args);
  await command('tenant', 'update', 'default', '--set', 'name=Riverside', '--set', `administrators=${MAIN}/id/mira`);
  await command('tenant', 'add', 'library', '--base-url', LIBRARY, '--origin', `storage=${LIBRARY_STORAGE}`);
  await command('tenant', 'add', 'closed', '--base-url', CLOSED);
  await command('tenant', 'suspend', 'closed');
  const add = async (name, ...flags) => {
    const password = `${name}'s throwaway pässword`;
    return {
      name,
      password,
      ...(await command('user', 'add', name, '--password', password, '--with-credentials', ...flags)),
    };
  };
  return {
    mira: await add('mira', '--display-name', 'Mira Øster'),
    omar: await add('omar', '--access-control', 'wac'),
    gym: await add('gym'),
    shop: await add('shop'),
    namesake: await add('mira', '--tenant', 'library'),
  };
}

async function fillPod(owner) {
  const note = '@prefix x: <urn:x:>.\n# Kept as written.\n<#it> x:says "Grüße, 世界"@de; x:weight 60.50; x:next <b>.\n';
  await describe(owner, await store(owner, 'notes/caf%C3%A9%20menu.ttl', note, 'text/turtle'), 'A menu');
  await describe(owner, `${owner.pod}notes/`, 'Notes');
  const linked = JSON.stringify({ '@context': CONTEXT, '@id': '#it', label: 'Milk' });
  await store(owner, 'notes/linked', linked, 'application/ld+json');
  await store(owner, 'notes/empty.txt', '');
  await store(owner, 'photos/small.bin', binary(512, owner.name), 'application/octet-stream');
  await describe(owner, await store(owner, 'photos/large.bin', binary(66_560, owner.name), 'image/png'), 'Large');
  await store(owner, 'public/hello.txt', `Hello from ${owner.name}`);
  await store(owner, 'shared/plan.txt', 'The plan');
  for (const text of ['first', 'second', 'third']) await store(owner, 'diary.txt', text);
  await succeeded(owner.fetch(await store(owner, 'deleted.txt', 'Deleted by mistake'), { method: 'DELETE' }));
  for (const weight of [61, 60])
    await store(owner, 'health/record.json', JSON.stringify({ name: owner.name, weight }), 'application/json');
}

/** In both pods, everyone reads `public/`, and the other owner reads `shared/`. */
async function setRules({ mira, omar }) {
  await must(mira, 'PUT', withUrl('/me/files/access', `${mira.pod}public/`), { with: 'public', modes: ['read'] });
  await must(mira, 'PUT', withUrl('/me/files/access', `${mira.pod}shared/`), { with: omar.webId, modes: ['read'] });
  const rule = (name, who, modes) =>
    `<#${name}> a acl:Authorization; ${who}; acl:accessTo <./>; acl:default <./>; acl:mode ${modes}.`;
  const own = rule('owner', `acl:agent <${omar.webId}>`, 'acl:Read, acl:Write, acl:Control');
  const readers = { public: 'acl:agentClass <http://xmlns.com/foaf/0.1/Agent>', shared: `acl:agent <${mira.webId}>` };
  for (const [folder, who] of Object.entries(readers))
    await send(omar, 'PUT', `${omar.pod}${folder}/.acl`, 'text/turtle', ACL + own + rule('reader', who, 'acl:Read'));
}

async function bindViews({ mira }) {
  const definition = await post(mira, '/views/registry', {
    name: 'Weight only',
    purpose: 'Coaching',
    schema: 'type Query { name: String, weight: Int }',
    query: '{ weight }',
  });
  const bind = (from, to) =>
    post(mira, '/views/bindings', {
      sourceResource: mira.pod + from,
      destinationResource: mira.pod + to,
      definition: definition.id,
    });
  await store(mira, 'health/broken.json', '{ not JSON', 'application/json');
  await bind('health/record.json', 'weight.json');
  await bind('health/', 'weights/');
  await eventually(() => succeeded(mira.fetch(`${mira.pod}weights/record.json`)));
}

async function issueCredentials({ mira, omar, gym, shop }, installation: Installation) {
  const record = (owner) => `${owner.pod}health/record.json`;
  const answered = async (requester, verb) => {
    const request = await ask(requester, mira, [record(mira)]);
    const { answer } = await must(mira, 'POST', `/me/requests/${request.uuid}/${verb}`, {});
    return [request, await json(requester.fetch(answer))];
  };
  const [, inForce] = await answered(gym, 'approve');
  const [, denial] = await answered(shop, 'deny');
  const revoked = await issueGrant(mira, shop, record(mira));
  const use = async (who, grant, url) =>
    succeeded(fetch(url, { headers: { authorization: await authorizationFor(who, grant, url) } }));
  await use(gym, inForce, record(mira));
  await use(shop, revoked, record(mira));
  await revokeGrant(mira, revoked);
  await installation.command('key', 'rotate', 'grants');
  const { credential } = grantTerms(gym.webId, record(mira));
  const expirationDate = new Date(Date.now() + 3000).toISOString();
  const expired = await post(mira, '/issue', { credential: { ...credential, expirationDate } });
  await must(mira, 'DELETE', `/inbox/${(await ask(shop, mira, [`${mira.pod}photos/`])).uuid}`);
  return {
    ...{ inForce, denial, revoked, expired },
    onWacPod: await issueGrant(omar, gym, record(omar)),
    pending: await json(gym.fetch((await ask(gym, mira, [`${mira.pod}diary.txt`])).id)),
  };
}

async function foundOrganization({ mira, omar, gym, shop }) {
  const { at, webId, pod } = await addOrganization(mira, 'clinic', [[omar, 'approver']]);
  const study = `${pod}studies/results.json`;
  await must(mira, 'PUT', withUrl(`${at}/files/content`, study), { cured: 7 });
  await must(mira, 'PUT', `${at}/policies`, {
    ...{ container: 'studies/', approvals: 2, purposes: [CARE], maxDuration: 'P20D', lapseAfter: 'P14D' },
    autoRefuse: [{ requesters: [shop.webId] }],
  });
  const refused = (await ask(shop, { webId }, [study])).uuid;
  const { uuid } = await ask(gym, { webId }, [study], { mode: ['Read', 'Write'] });
  const vote = { modes: ['read'], expiresAt: inDays(10), comment: 'Reading is enough.' };
  await eventually(() => must(mira, 'POST', `${at}/requests/${uuid}/approve`, vote));
  await eventually(async () => assert.ok((await must(mira, 'GET', `${at}/requests/${refused}`)).answer));
  return { at, webId, pod, study, halfApproved: uuid, vote };
}

/** `failed` has a message that was given up, and `waiting` one that is still being retried. */
async function subscribe({ mira, omar }, installation: Installation) {
  const webhook = (name, path, terms) =>
    post(mira, `/notifications/${path}`, { ...terms, dispatch: { type: 'webhook', uri: `${OUTSIDE}/${name}` } });
  const creations = (folder) => ({ type: ['ResourceCreated'], storage: `${mira.pod}${folder}/`, purpose: 'Back-up' });
  const channel = (type, more) =>
    post(omar, `/notifications/${type}`, { type, topic: `${omar.pod}diary.txt`, ...more });

  await installation.command('tenant', 'update', 'default', '--set', 'webhookAttempts=1');
  const failed = await webhook('failed', 'subscriptions', creations('failed'));
  await store(mira, 'failed/a.txt');
  await eventually(async () =>
    assert.equal((await json(mira.fetch(new URL(failed.deliveryFailures, MAIN)))).items.length, 1),
  );
  await installation.command('tenant', 'update', 'default', '--unset', 'webhookAttempts');
  await webhook('waiting', 'subscriptions', creations('waiting'));
  await store(mira, 'waiting/a.txt');
  await eventually(() => assert.ok(installation.messagesTo('waiting').length));
  await webhook('system', 'system/subscriptions', { type: ['AccessGrantRevoked'] });
  return {
    failed,
    news: await webhook('news', 'subscriptions', creations('news')),
    webhookChannel: await channel('WebhookChannel2023', { sendTo: `${OUTSIDE}/channel` }),
    socketChannel: await channel('WebSocketChannel2023'),
  };
}

async function signIn({ mira }, installation: Installation) {
  const browser = await new Visitor().signIn(mira);
  const app = await App.register(MAIN);
  const { refresh_token } = await app.connect(browser, null);
  const wallet = new WebView(MAIN);
  await succeeded(wallet.signIn(mira));
  const { accessToken } = await logIn(mira, 'Bearer');
  await installation.command('key', 'rotate', 'login');
  return {
    app: { client: app.client, refresh_token },
    browserCookies: [...browser.cookies.get(new URL(MAIN).host)],
    walletCookies: [...wallet.cookies],
    tokenOfRetiredKey: accessToken,
  };
}

async function addAndErase({ mira }, installation: Installation) {
  const credentials = await installation.command('user', 'add', 'leaver', '--with-credentials');
  const leaver = { ...credentials, ...(await logIn(credentials)) };
  await store(leaver, 'secret.txt');
  await succeeded(leaver.fetch(`${mira.pod}public/hello.txt`));
  await installation.command('user', 'purge', 'leaver');
  return credentials;
}

/** Gives what the people of the story know afterwards. */
export async function tellStory(installation: Installation) {
  installation.answerOutside = ({ url }) => (url === CONTEXT ? context() : new Response(null, { status: 500 }));
  const people = await addPeople(installation);
  const cast = await castOf(people, installation.dataDir);
  for (const owner of [cast.mira, cast.omar]) await fillPod(owner);
  await store(cast.namesake, 'diary.txt', 'At the library');
  const label = `INSERT DATA { <${cast.omar.webId}> <http://xmlns.com/foaf/0.1/name> "Omar" }`;
  await send(cast.omar, 'PATCH', cast.omar.webId, 'application/sparql-update', label);
  await setRules(cast);
  await bindViews(cast);
  await installation.command('user', 'add', 'imported', '--encrypted-password', CRYPT_HASH);
  return {
    people,
    imported: { name: 'imported', password: 'très secret', issuer: MAIN },
    invitation: (await installation.command('user', 'invite', '--note', 'For Zoë')).url,
    credentials: await issueCredentials(cast, installation),
    organization: await foundOrganization(cast),
    erased: await addAndErase(cast, installation),
    subscriptions: await subscribe(cast, installation),
    logins: await signIn(cast, installation),
  };
}

/** Its last changes, whose events stay in the outboxes. */
export async function endStory({ mira, shop }) {
  await store(mira, 'news/last.txt');
  const grant = await issueGrant(mira, shop, `${mira.pod}news/last.txt`);
  await revokeGrant(mira, grant);
  return { resource: `${mira.pod}news/last.txt`, grant: grant.id };
}
