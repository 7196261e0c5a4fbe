import { expect } from '@jest/globals';
import { authorizationFor, eventually, succeeded } from '@podstead/testing';
import { lastSegment, withQuery } from './scene.fixture.js';

/** What a person's own space and an organization's have in common. */
async function tourSpace({ mira, omar, ask }, base, owner) {
  const url = `${owner.pod}reports/may.txt`;
  const at = (path, target = url) => withQuery(base + path, { url: target });
  for (const text of ['first', 'second']) await mira.put(at('/files/content'), Buffer.from(text), 'text/plain');
  await mira.get(at('/files/content'));
  await mira.items(at('/files', owner.pod));
  await mira.items(at('/files', `${owner.pod}reports/`));

  const [approved, denied] = [await ask(owner, url), await ask(owner, url)];
  await mira.items(`${base}/requests`);
  for (const uuid of [approved, denied]) await eventually(() => mira.get(`${base}/requests/${uuid}`), 30_000);
  await mira.post(`${base}/requests/${denied}/deny`);
  await mira.post(`${base}/requests/${approved}/approve`, { modes: ['read'] });
  const [{ id }] = await mira.items(withQuery(`${base}/grants`, { recipient: omar.webId }));
  await succeeded(fetch(url, { headers: { authorization: await authorizationFor(omar, await omar.get(id), url) } }));
  await eventually(async () => expect((await mira.get(`${base}/activity/chart?days=2`)).series).not.toHaveLength(0));
  for (const path of ['/activity', '/grants', '/recipients']) await mira.items(base + path);
  await mira.get(`${base}/activity.csv?othersOnly=true`);
  expect((await mira.get(at('/files/access'))).grants.total).toBe(1);
  await mira.post(`${base}/grants/revoke`, { uuids: [lastSegment(id)] });

  await mira.items(at('/files/versions'));
  await mira.delete(at('/files'));
  const { version } = (await mira.items(at('/files/deleted', owner.pod))).find((file) => file.url === url);
  await mira.post(at('/files/restore'), { version });
  await mira.get(at('/files/export', owner.pod));
}

export const WALLET_TOUR = {
  async 'the ESS wallet'({ mira, omar, stranger, ask }) {
    await mira.get('/datawallet/login/userInfo');
    await mira.post('/datawallet/signup');
    const form = new FormData();
    form.set('file', new Blob(['{"type":["Membership"]}'], { type: 'application/json' }), 'card.json');
    const resource = String(await mira.put('/datawallet/wallet', form));
    await mira.items('/datawallet/wallet');
    await mira.get('/datawallet/wallet/card.json');
    await mira.get(withQuery('/datawallet/accessprompt/resource', { webId: omar.webId, type: 'Membership' }));
    await mira.post('/datawallet/accessprompt', { resource, client: 'gym' });

    const newRequest = async () => `/datawallet/inbox/${await ask(mira, resource)}`;
    const request = await newRequest();
    await mira.items('/datawallet/inbox');
    for (const path of [request, `${request}/verify`]) await mira.get(path);
    await mira.delete(request);
    for (const answer of ['denyAccess', 'grantAccess', 'grantAccess'])
      await mira.put(`${await newRequest()}/${answer}`);

    const [one, other] = await mira.items('/datawallet/accessgrants');
    await mira.get(`/datawallet/accessgrants/${one.uuid}`);
    await mira.put(`/datawallet/accessgrants/${one.uuid}/revoke`);
    await mira.put('/datawallet/accessgrants/revoke', { uuids: [other.uuid] });
    await mira.delete(`/datawallet/accessgrants/${one.uuid}`);
    await mira.delete('/datawallet/wallet/card.json');
    for (const path of ['/datawallet/login/success', '/datawallet/logout']) await stranger.get(path);
    await stranger.post('/datawallet/logout');
  },

  async "a person's wallet"(scene) {
    const { mira, omar, stranger, store } = scene;
    for (const path of ['/app/site', '/app/id']) await stranger.get(path);
    await tourSpace(scene, '/datawallet/me', mira);

    const url = await store('visit.json', { date: '2031-05-01', note: 'private' });
    const at = (path) => withQuery(`/datawallet/me${path}`, { url });
    await mira.put(at('/files/access'), { with: omar.webId, modes: ['read'] });
    await mira.get(at('/files/access'));
    const fields = [(await mira.items(at('/views/fields')))[0].path];
    await mira.post(at('/views/preview'), { fields });
    const { id } = await mira.post(at('/views'), { fields, destinationResource: `${mira.pod}visit-date.json` });
    await mira.items('/datawallet/me/views');
    await mira.delete(withQuery('/datawallet/me/views', { id }));
  },

  async organizations(scene) {
    const { mira, omar } = scene;
    const base = '/datawallet/organizations/clinic';
    const clinic = await mira.post('/datawallet/organizations', { name: 'clinic', displayName: 'The clinic' });
    for (const path of [base, '/datawallet/me']) await mira.get(path);
    await mira.put(`${base}/members`, { webId: omar.webId, roles: ['auditor'] });
    const autoRefuse = [{ modes: ['write'] }];
    await mira.put(`${base}/policies`, {
      container: clinic.pod,
      approvals: 1,
      maxDuration: 'P30D',
      lapseAfter: 'P7D',
      autoRefuse,
    });
    for (const path of ['/datawallet/organizations', `${base}/members`, `${base}/policies`]) await mira.items(path);
    await mira.delete(withQuery(`${base}/members`, { webId: omar.webId }));
    await tourSpace(scene, base, clinic);
    await mira.items(`${base}/requests?state=decided`);
    await mira.delete(withQuery(`${base}/policies`, { container: clinic.pod }));
  },

  async 'administration in the wallet'({ mira }) {
    const base = '/datawallet/administration';
    await mira.items(`${base}/users?search=m`);
    await mira.post(`${base}/invitations`, { note: 'For Ravi' });
    await mira.delete(`${base}/invitations/${(await mira.items(`${base}/invitations`))[0].id}`);
    await mira.get(`${base}/settings`);
    await mira.patch(`${base}/settings`, { name: null });
  },
};
