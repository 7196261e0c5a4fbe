import { expect, it } from '@jest/globals';
import { jsonPost, logIn } from '@podstead/testing';
import { App, Visitor } from '../identity/visitor.fixture.js';
import { MAIN } from './installation.fixture.js';

export function accountCases(world) {
  const { people, imported, invitation, erased, logins } = world.story;
  const diary = `${people.mira.pod}diary.txt`;
  const statusWith = async (token) => (await fetch(diary, { headers: { authorization: `Bearer ${token}` } })).status;

  it.each([
    ['a person', people.omar],
    ['a person of the second tenant', people.namesake],
    ['a person whose crypt hash was imported', imported],
  ])('knows the password of %s', async (_title, person) => {
    expect((await new Visitor().signIn({ ...person, password: 'not the password' })).status).toBe(400);
    expect(await (await new Visitor().signIn(person)).isSignedIn(person)).toBe(true);
  });

  it('keeps a browser signed in, at the account page and in the wallet', async () => {
    const browser = new Visitor();
    browser.cookies.set(new URL(MAIN).host, new Map(logins.browserCookies));
    expect(await browser.isSignedIn(people.mira)).toBe(true);
    expect(browser.text).toContain(logins.app.client.client_name);
    expect(browser.text).toContain(people.mira.clientId);

    const cookie = logins.walletCookies.map((pair) => pair.join('=')).join('; ');
    const me = await fetch(`${MAIN}/datawallet/me`, { headers: { cookie } });
    expect([me.status, (await me.json()).webId]).toEqual([200, people.mira.webId]);
  });

  it('takes a token that the release signed before a rotation', async () => {
    expect(await statusWith(logins.tokenOfRetiredKey)).toBe(200);
  });

  it('keeps an app connected until it is disconnected', async () => {
    const app = await App.of(MAIN, logins.app.client);
    const tokens = await app.refresh(logins.app, null);
    expect([tokens.status, await statusWith(tokens.access_token)]).toEqual([200, 200]);

    const browser = await new Visitor().signIn(people.mira);
    await browser.open(app.authorizeUrl({ prompt: 'none' }));
    expect((await app.redeem(browser)).status).toBe(200);
    await (
      await browser.open(`${MAIN}/account`)
    ).submit('/account/apps/disconnect', { clientId: app.client.client_id });
    expect(await app.refresh(tokens, null)).toMatchObject({ status: 400, error: 'invalid_grant' });
  });

  it('has an invitation that works once', async () => {
    const visitor = await new Visitor().open(invitation);
    await visitor.submit('/account/signup', { username: 'zoe', password: 'a long enough password' });
    expect(await visitor.isSignedIn({ issuer: MAIN })).toBe(true);
    expect((await new Visitor().open(invitation)).status).toBe(403);
  });

  it('keeps an erased person out, and their name taken', async () => {
    await expect(logIn(erased)).rejects.toThrow('The login failed with 401');
    expect((await fetch(erased.webId)).status).toBe(410);
    expect((await world.cast.operator.fetch(`${MAIN}/admin/users`, jsonPost({ name: 'leaver' }))).status).toBe(409);
  });
}
