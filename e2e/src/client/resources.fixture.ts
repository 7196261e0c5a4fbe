import { describe, expect, it } from '@jest/globals';
import { Authenticator, HttpError, Resources } from '@podstead/client';
import { eventually } from '@podstead/testing';
import { DataFactory } from 'n3';
import { faulted, newFolder, refused, type Users } from './users.fixture.js';

const { namedNode, literal, quad } = DataFactory;
const LABEL = 'http://www.w3.org/2000/01/rdf-schema#label';

export function describeResources(users: Users) {
  const resources = () => new Resources(users.olga);
  const labels = async (url: string) =>
    (await resources().readRdf(url).getOrThrow()).quads.map(({ object }) => object.value).sort();

  describe('logins', () => {
    it('gives headers for a request that the app sends itself, also with a renewed token', async () => {
      const { olga } = users;
      const url = `${newFolder(olga)}secret`;
      await resources().create(url).getOrThrow();
      const before = await olga.accessToken().getOrThrow();
      expect(await olga.accessToken({ forceRefresh: true }).getOrThrow()).not.toBe(before);
      expect((await fetch(url)).status).toBe(401);
      expect((await fetch(url, { headers: await olga.headers('GET', url).getOrThrow() })).status).toBe(200);
    });

    it('reports a wrong secret as the refusal that it is', async () => {
      const result = await (await Authenticator.open()).logIn({ ...users.olga.credentials, clientSecret: 'wrong' });
      expect(result).toMatchObject(refused(401));
    });
  });

  describe('resources', () => {
    it("finds a user's pod", async () => {
      expect(await resources().findPod().getOrThrow()).toBe(users.olga.pod);
      expect(await resources().findPod(users.ravi.webId).getOrThrow()).toBe(users.ravi.pod);
    });

    it('creates, reads, updates, patches and deletes RDF', async () => {
      const url = `${newFolder(users.olga)}deep/note`;
      const awkward = 'a "quoted"\\ line\n} . <#x> <#y> "😀';
      await resources().create(url, `<#it> <${LABEL}> "first".`).getOrThrow();
      expect(await labels(`${url}#it`)).toEqual(['first']);
      const statement = quad(namedNode(`${url}#it`), namedNode(LABEL), literal(awkward));
      await resources().update(url, [statement]).getOrThrow();
      expect(await labels(url)).toEqual([awkward]);
      await resources()
        .patch(url, { deletes: [statement], inserts: `<#it> <${LABEL}> "third".` })
        .getOrThrow();
      expect(await labels(url)).toEqual(['third']);
      expect(await resources().patch(url, { deletes: [statement] })).toMatchObject(refused(409));
      await resources().delete(url).getOrThrow();
      expect(await resources().readRdf(url)).toMatchObject(refused(404));
    });

    it('keeps the bytes and the type of a file', async () => {
      const folder = newFolder(users.olga);
      const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
      await resources().create(folder).getOrThrow();
      const { url } = await resources()
        .add(folder, new Blob([bytes], { type: 'image/png' }), { slug: 'café' })
        .getOrThrow();
      expect(url).toBe(`${folder}caf%C3%A9`);
      const { blob } = await resources().readFile(url).getOrThrow();
      expect([blob.type, ...new Uint8Array(await blob.arrayBuffer())]).toEqual(['image/png', ...bytes]);
      expect(await resources().list(folder).getOrThrow()).toMatchObject([{ url, isContainer: false, size: 256 }]);
      expect((await resources().readRdf(url)).kind).not.toBe('success');
    });

    it('never overwrites on create, and honours ifMatch', async () => {
      const url = `${newFolder(users.olga)}note`;
      const text = (label: string) => `<#it> <${LABEL}> "${label}".`;
      expect(await resources().update(url, text('none'))).toMatchObject(refused(412));
      await resources().create(url, text('one')).getOrThrow();
      expect(await resources().create(url, text('other'))).toMatchObject(refused(412));

      const { etag: ifMatch } = await resources().readRdf(url).getOrThrow();
      await resources().update(url, text('two'), { ifMatch }).getOrThrow();
      // The Community Solid Server's ETags change once a second.
      await eventually(async () => {
        await resources().write(url, text('three')).getOrThrow();
        expect((await resources().readRdf(url).getOrThrow()).etag).not.toBe(ifMatch);
      });
      expect(await resources().update(url, text('stale'), { ifMatch })).toMatchObject(refused(412));
      expect(await resources().patch(url, { inserts: text('stale') }, { ifMatch })).toMatchObject(refused(412));
      expect(await resources().delete(url, { ifMatch })).toMatchObject(refused(412));
      expect(await labels(url)).toEqual(['three']);
    });

    it('deletes a tree, but not a pod', async () => {
      const folder = newFolder(users.olga);
      for (const path of ['a', 'b/c', 'b/d/e', 'f/'])
        await resources()
          .create(folder + path)
          .getOrThrow();
      expect(await resources().delete(folder)).toMatchObject(refused(409));
      expect(await resources().deleteRecursively(users.olga.pod)).toMatchObject(faulted(/root of a pod/));
      expect(await resources().list(folder).getOrThrow()).toHaveLength(3);
      await resources().deleteRecursively(folder).getOrThrow();
      expect(await resources().list(folder)).toMatchObject(refused(404));
    });

    it('tells success, refusal and exception apart', async () => {
      const url = `${newFolder(users.olga)}private`;
      expect(await resources().create(url)).toMatchObject({ kind: 'success', data: { url } });
      const refusal = await new Resources(users.ravi).readRdf(url);
      expect(refusal).toMatchObject({ ...refused(403), message: expect.stringContaining(url) });
      expect([refusal.getOrNull(), refusal.getOrDefault('none')]).toEqual([null, 'none']);
      const anonymous = new Resources().readRdf(url).getOrThrow();
      await expect(anonymous).rejects.toThrow(HttpError);
      await expect(anonymous).rejects.toMatchObject({ status: 401 });
      for (const content of [{ name: 'Ana' }, new Uint8Array(1)]) {
        expect((await resources().write(url, content as never)).kind).toBe('exception');
      }
      const smuggled = quad(namedNode('urn:a> <urn:b> <urn:c'), namedNode(LABEL), literal(''));
      expect(await resources().write(url, [smuggled])).toMatchObject(faulted(/is not an IRI/));
    });
  });
}
