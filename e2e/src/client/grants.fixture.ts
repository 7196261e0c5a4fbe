import { describe, expect, it } from '@jest/globals';
import { Access, Grants, Resources, type Terms } from '@podstead/client';
import { faulted, newFolder, refused, type Users } from './users.fixture.js';

export function describeGrants(users: Users) {
  const [asOlga, asRavi] = [() => new Grants(users.olga), () => new Grants(users.ravi)];
  const ask = async (terms: Partial<Terms> = {}) => {
    const folder = newFolder(users.olga);
    const note = `${folder}note.txt`;
    await new Resources(users.olga).create(note, new Blob(['hello'], { type: 'text/plain' })).getOrThrow();
    const request = await asRavi()
      .request({ owner: users.olga.webId, resources: [folder], modes: ['read'], ...terms })
      .getOrThrow();
    return { folder, note, request };
  };

  describe('grants', () => {
    it('goes from request to use to revocation', async () => {
      const { olga, ravi } = users;
      const terms = { purposes: ['https://example.org/audit'], expiresAt: new Date(Date.now() + 86_400_000) };
      const { folder, note, request } = await ask(terms);
      const pending = () => asOlga().list({ kind: 'request', status: 'pending', resource: folder }).getOrThrow();
      expect(await pending()).toEqual([request]);

      const grant = await asOlga().approve(request.id).getOrThrow();
      const parties = { owner: olga.webId, requester: ravi.webId, request: request.id };
      expect(grant).toMatchObject({ kind: 'grant', resources: [folder], modes: ['read'], ...parties, ...terms });
      expect(await pending()).toEqual([]);
      expect(await asRavi().list({ kind: 'grant', status: 'active', from: olga.webId }).getOrThrow()).toContainEqual(
        grant,
      );

      const granted = new Resources(await asRavi().use(grant.id).getOrThrow());
      expect(await (await granted.readFile(note).getOrThrow()).blob.text()).toBe('hello');
      expect(await granted.delete(note)).toMatchObject(refused(403));
      expect(await new Resources(ravi).readFile(note)).toMatchObject(refused(403));

      await asOlga().revoke(grant).getOrThrow();
      expect(await granted.readFile(note)).toMatchObject(refused(403));
      expect(await granted.list(folder)).toMatchObject(refused(403));
    });

    it('writes with a grant, also where the public may read', async () => {
      const { folder, note, request } = await ask({ modes: ['read', 'write'] });
      await new Access(users.olga).set(note, 'public', ['read']).getOrThrow();
      const granted = new Resources(
        await asRavi()
          .use(await asOlga().approve(request).getOrThrow())
          .getOrThrow(),
      );
      await granted.create(`${folder}reply`, '<#a> <#b> <#c>.').getOrThrow();
      await granted.update(note, new Blob(['changed'], { type: 'text/plain' })).getOrThrow();
      expect(await (await fetch(note)).text()).toBe('changed');
    });

    it('grants less than was asked, but not more', async () => {
      const { note, request } = await ask({ modes: ['read', 'append'] });
      expect(await asOlga().approve(request, { modes: ['write'] })).toMatchObject(refused(400));
      const grant = await asOlga()
        .approve(request, { modes: ['read'], inherit: false })
        .getOrThrow();
      expect(grant).toMatchObject({ modes: ['read'], inherit: false });
      expect(await new Resources(await asRavi().use(grant).getOrThrow()).readFile(note)).toMatchObject(refused(403));
    });

    it('denies, and cancels', async () => {
      const { folder, request } = await ask();
      const denial = await asOlga().deny(request).getOrThrow();
      expect(await asRavi().get(denial.id).getOrThrow()).toMatchObject({ kind: 'denial', request: request.id });
      expect(await asRavi().list({ status: 'denied', resource: folder }).getOrThrow()).toEqual([request]);
      expect(await asRavi().use(denial)).toMatchObject(faulted(/is a denial, not a grant/));

      const canceled = (await ask()).request;
      await asRavi().revoke(canceled).getOrThrow();
      expect(await asOlga().approve(canceled)).toMatchObject(refused(400));
    });
  });
}
