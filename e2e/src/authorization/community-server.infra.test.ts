import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import {
  logIn,
  startCommunityServer,
  TestServer,
  type CommunityServer,
  type CommunityUser,
  type TestSession,
} from '@podstead/testing';
import { KINDS, put, setRules, statusOf } from './rules.fixture.js';

let server: TestServer;
let community: CommunityServer;
let cleo: CommunityUser & TestSession;

beforeAll(async () => {
  community = await startCommunityServer();
  server = await TestServer.start();
  const credentials = await community.addUser('cleo');
  cleo = { ...credentials, ...(await logIn(credentials)) };
}, 600_000);
afterAll(() => Promise.all([server?.stop(), community?.stop()]));

describe('with a Community Solid Server', () => {
  it.each(KINDS)('its user reads what was shared with them on a %s pod here', async (kind) => {
    const owner = await server.addUser({ accessControl: kind });
    const url = await put(owner, `${owner.pod}recipe`, '<#soup> <#needs> "leeks" .');
    expect(await statusOf(cleo, url)).toBe(403);
    await setRules(owner, kind, url, { who: cleo.webId, modes: ['Read'] });
    expect(await (await cleo.fetch(url)).text()).toContain('leeks');
  });

  it('our user reads what was shared with them there', async () => {
    const olga = await server.addUser();
    const url = await put(cleo, `${cleo.pod}poem`, '<#poem> <#about> "rain" .');
    expect(await statusOf(olga, url)).toBe(403);
    await setRules(cleo, 'wac', url, { who: olga.webId, modes: ['Read'] });
    expect(await (await olga.fetch(url)).text()).toContain('rain');
  });
});
