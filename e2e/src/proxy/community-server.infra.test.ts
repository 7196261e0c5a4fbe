import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { logIn, startCommunityServer } from '@podstead/testing';
import { startCommand, startEchoBackend } from './proxy.fixture.js';

let community, backend, proxy;

beforeAll(async () => {
  community = await startCommunityServer();
  backend = await startEchoBackend();
  proxy = await startCommand('proxy', '--backend-uri', backend.url);
}, 600_000);

afterAll(() => Promise.all([proxy?.run.stop(), backend?.stop(), community?.stop()]));

it('lets a user of the Community Solid Server reach the backend, and nobody forge the header', async () => {
  const [ada, eve] = [await community.addUser('ada'), await community.addUser('eve')];
  const agentsSeen = async (send) => {
    const response = await send(`${proxy.url}/notes`, { headers: { 'XXX-Agent': ada.webId, xxx_agent: ada.webId } });
    const { headers } = await response.json();
    return Object.entries(headers).flatMap(([name, value]) => (/^xxx.agent$/.test(name) ? [value] : []));
  };
  expect(await agentsSeen((await logIn(ada)).fetch)).toEqual([ada.webId]);
  expect(await agentsSeen((await logIn(eve)).fetch)).toEqual([eve.webId]);
  expect(await agentsSeen(fetch)).toEqual([]);
});
