import { describe, expect, it } from '@jest/globals';
import { Access, Resources } from '@podstead/client';
import { faulted, newFolder, refused, type Users } from './users.fixture.js';

const SUCCESS = { kind: 'success' };
const ACP = `@prefix acp: <http://www.w3.org/ns/solid/acp#>. @prefix acl: <http://www.w3.org/ns/auth/acl#>.`;

export function describeAccess(users: Users, system: 'wac' | 'acp') {
  const access = () => new Access(users.olga);
  const asRavi = () => new Resources(users.ravi);
  const newNote = async (name = 'café note') => {
    const folder = newFolder(users.olga);
    return { folder, note: (await new Resources(users.olga).create(`${folder}in/${name}`).getOrThrow()).url };
  };

  describe('access', () => {
    it("gives, changes and takes away an agent's access, and leaves the owner's", async () => {
      const { olga, ravi } = users;
      const { note } = await newNote();
      const owner = { [olga.webId]: expect.arrayContaining(['read', 'write', 'control']) };
      expect(await access().get(note).getOrThrow()).toEqual(owner);

      await access().set(note, ravi.webId, ['write', 'read']).getOrThrow();
      expect(await access().get(note).getOrThrow()).toEqual({ ...owner, [ravi.webId]: ['read', 'write'] });
      expect(await asRavi().update(note, '')).toMatchObject(SUCCESS);
      expect(await new Access(ravi).get(note)).toMatchObject(refused(403));

      await access().set(note, ravi.webId, ['read']).getOrThrow();
      expect(await asRavi().update(note, '')).toMatchObject(refused(403));
      expect(await asRavi().readRdf(note)).toMatchObject(SUCCESS);

      await access().set(note, ravi.webId, []).getOrThrow();
      expect(await asRavi().readRdf(note)).toMatchObject(refused(403));
      expect(await access().get(note).getOrThrow()).toEqual(owner);
    });

    it('opens a resource to anyone logged in, or to anyone', async () => {
      const { note } = await newNote();
      await access().set(note, 'authenticated', ['read']).getOrThrow();
      expect(await asRavi().readRdf(note)).toMatchObject(SUCCESS);
      expect(await new Resources().readRdf(note)).toMatchObject(refused(401));
      await access().set(note, 'public', ['read']).getOrThrow();
      expect(await new Resources().readRdf(note)).toMatchObject(SUCCESS);
      expect(await access().get(note).getOrThrow()).toMatchObject({ public: ['read'], authenticated: ['read'] });
    });

    it("reaches a container's contents unless told not to", async () => {
      const { folder, note } = await newNote();
      await access().set(folder, users.ravi.webId, ['read'], { inherit: false }).getOrThrow();
      expect(await asRavi().list(folder)).toMatchObject(SUCCESS);
      expect(await asRavi().readRdf(note)).toMatchObject(refused(403));
      await access().set(folder, users.ravi.webId, ['read']).getOrThrow();
      expect(await asRavi().readRdf(note)).toMatchObject(SUCCESS);
      expect(await access().get(note).getOrThrow()).toMatchObject({ [users.ravi.webId]: ['read'] });
    });

    it('takes inherited access away, or says where it comes from', async () => {
      const { folder, note } = await newNote();
      await access().set(folder, users.ravi.webId, ['read']).getOrThrow();
      const result = await access().set(note, users.ravi.webId, []);
      expect(result).toMatchObject(system === 'wac' ? SUCCESS : faulted(new RegExp(`policy of ${folder} `)));
      expect(await asRavi().readRdf(note)).toMatchObject(system === 'wac' ? refused(403) : SUCCESS);
    });

    it('hands over control, and never leaves nobody in control', async () => {
      const { note } = await newNote();
      expect((await access().set(note, users.olga.webId, ['read'])).kind).toBe('exception');
      await access().set(note, users.ravi.webId, ['read', 'control']).getOrThrow();
      await new Access(users.ravi).set(note, 'public', ['read']).getOrThrow();
      expect(await new Resources().readRdf(note)).toMatchObject(SUCCESS);
    });

    it("removes an agent from another app's rules, and lets nobody else in by it", async () => {
      const { olga, ravi } = users;
      const { note } = await newNote('note');
      const rules = {
        wac: `[] a acl:Authorization; acl:accessTo <note>; acl:agent <${olga.webId}>, <${ravi.webId}>;
          acl:mode acl:Read, acl:Write, acl:Control.`,
        acp: `<> acp:resource <note>; acp:accessControl [ acp:apply [ acp:allow acl:Read;
          acp:allOf [ acp:agent <${ravi.webId}>; acp:client acp:PublicClient ] ] ].`,
      };
      await new Resources(olga).write(`${note}.${system === 'wac' ? 'acl' : 'acr'}`, ACP + rules[system]).getOrThrow();
      expect(await asRavi().readRdf(note)).toMatchObject(SUCCESS);
      expect(Object.keys(await access().get(note).getOrThrow())).toContain(ravi.webId);
      await access().set(note, ravi.webId, []).getOrThrow();
      expect(await asRavi().readRdf(note)).toMatchObject(refused(403));
      expect(await new Resources(olga).readRdf(note)).toMatchObject(SUCCESS);
    });

    it('refuses an unknown agent, mode or resource', async () => {
      const { folder, note } = await newNote();
      expect(await access().set(note, 'everyone', ['read'])).toMatchObject(faulted(/not a WebID/));
      expect(await access().set(note, 'public', ['Read' as never])).toMatchObject(faulted(/not Read/));
      expect(await access().set(`${folder}missing`, 'public', ['read'])).toMatchObject(refused(404));
    });
  });
}
