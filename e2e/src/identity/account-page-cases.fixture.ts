import { beforeAll, describe, expect, it } from '@jest/globals';
import { logIn } from '@podstead/testing';
import { App, Visitor } from './visitor.fixture.js';

export function describeAccountPage(serverOf) {
  describe('the account page', () => {
    let server;
    beforeAll(() => void (server = serverOf()));

    it.each([
      [{ csrf: '' }, {}],
      [{}, { origin: 'null' }],
      [{}, { origin: 'https://other.example' }],
    ])('refuses a forged form (%j, %j)', async (fields, headers) => {
      const user = await server.addUser();
      const visitor = await new Visitor().signIn(user);
      expect((await visitor.submit('/account/credentials(?=")', { label: 'forged', ...fields }, headers)).status).toBe(
        403,
      );
      expect((await visitor.open('/account')).text).not.toContain('forged');
      expect((await visitor.open(user.pod)).status).toBe(401);
    });

    it('changes the password, which signs out other browsers and apps', async () => {
      const [user, app] = [await server.addUser(), await App.register(server.url)];
      const [here, there] = [await new Visitor().signIn(user), await new Visitor().signIn(user)];
      const tokens = await app.connect(there);
      expect((await here.submit('/account/password', { current: 'wrong', password: 'a new password' })).status).toBe(
        400,
      );
      expect(
        (await here.submit('/account/password', { current: user.password, password: 'a new password' })).text,
      ).toContain('has been changed');
      expect([await here.isSignedIn(user), await there.isSignedIn(user)]).toEqual([true, false]);
      expect((await app.refresh(tokens)).error).toBe('invalid_grant');
      expect(await (await there.signIn({ ...user, password: 'a new password' })).isSignedIn(user)).toBe(true);
    });

    it('creates client credentials, which only their owner can delete', async () => {
      const user = await server.addUser();
      const visitor = await new Visitor().signIn(user);
      await visitor.submit('/account/credentials(?=")', { label: 'Backups' });
      const [, clientId, clientSecret] = visitor.text.match(/Client id (\S+) Client secret (\S+)/);
      await (await new Visitor().signIn(await server.addUser())).submit('/account/credentials/delete', { clientId });
      expect((await (await logIn({ ...user, clientId, clientSecret })).fetch(user.pod)).status).toBe(200);
      expect((await visitor.open('/account')).markup).not.toContain(clientSecret);
      await visitor.submit('/account/credentials/delete', { clientId });
      await expect(logIn({ ...user, clientId, clientSecret })).rejects.toThrow('401');
    });

    it('keeps at most 100 credentials', async () => {
      const visitor = await new Visitor().signIn(await server.addUser());
      const { markup } = visitor;
      for (let count = 1; count <= 100; count++)
        await Object.assign(visitor, { markup }).submit('/account/credentials(?=")', { label: 'x' });
      expect([visitor.status, visitor.text]).toEqual([409, expect.stringContaining('at most 100')]);
    });

    it('shows and disconnects apps', async () => {
      const [visitor, app] = [await new Visitor().signIn(await server.addUser()), await App.register(server.url)];
      const tokens = await app.connect(visitor);
      expect((await visitor.open(`${server.url}/account`)).text).toContain('Notes https://notes.example');
      expect((await visitor.submit('/account/apps/disconnect')).text).toContain('No app is connected');
      expect((await app.refresh(tokens)).error).toBe('invalid_grant');
      expect((await visitor.open(app.authorizeUrl({ prompt: 'none' }))).answer.error).toBe('consent_required');
    });

    it('adds and removes other issuers, but never our own', async () => {
      const user = await server.addUser();
      const visitor = await new Visitor().signIn(user);
      const issuers = async () =>
        (await fetch(user.webId)).headers
          .get('link')
          .match(/[^<]+(?=>; rel="[^"]+oidcIssuer)/g)
          .sort();
      expect((await visitor.submit('/account/issuers', { issuer: 'http://plain.example' })).status).toBe(400);
      await visitor.submit('/account/issuers', { issuer: 'https://idp.example/' });
      await visitor.submit('/account/issuers/delete', { issuer: server.url });
      expect(await issuers()).toEqual([server.url, 'https://idp.example/']);
      await visitor.submit('/account/issuers/delete');
      expect(await issuers()).toEqual([server.url]);
      for (let n = 0; n <= 10; n++)
        await visitor.submit('/account/issuers(?=")', { issuer: `https://idp${n}.example` });
      expect([visitor.status, (await issuers()).length]).toEqual([400, 11]);
    });
  });
}
