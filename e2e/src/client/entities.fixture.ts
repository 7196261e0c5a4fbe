import { describe, expect, it } from '@jest/globals';
import { EntityStore, Resources, type EntityStoreOptions } from '@podstead/client';
import { eventually } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import type { Users } from './users.fixture.js';

export function describeEntities(users: Users) {
  const devices = async (options: Partial<EntityStoreOptions> = {}) => {
    const graph = `apps/${randomUUID()}`;
    const open = () => EntityStore.open({ graph, session: users.olga, autoSync: false, ...options });
    return { phone: await open(), laptop: await open(), url: users.olga.pod + graph };
  };
  const sync = async (...stores: EntityStore[]) => {
    for (const store of stores) await store.sync().getOrThrow();
  };

  describe('entity store', () => {
    it('carries types, order and deletions through a document in the pod', async () => {
      const { phone, laptop, url } = await devices();
      const hummus = await phone.post({
        '@type': 'Food',
        'odd key>': ['z', 'a', 'z', '1', 1, 1.5, -0, 1e21, true, null, [2], { b: 1 }, new Date(86_400_001)],
        one: ['only'],
        none: [],
        text: 'a "b"\r\n\u0000\u001f😀\\',
        half: '\ud800',
      });
      await phone.post({ '@id': 'gone', secret: 'saffron' });
      await sync(phone, laptop);
      await laptop.delete('gone');
      await sync(laptop, phone);
      expect([await phone.getAll(), await laptop.getAll()]).toEqual([[hummus], [hummus]]);
      const document = await (await users.olga.fetch(url)).text();
      expect(document).toContain('Food');
      expect(document).not.toContain('saffron');
    });

    it('loses no edit when devices sync at the same moment', async () => {
      const { phone, laptop } = await devices();
      await phone.post({ '@id': 'list', title: 'Shop', items: [] });
      await sync(phone, laptop);
      for (const round of [1, 2, 3]) {
        await phone.patch('list', { items: `phone ${round}` });
        await laptop.patch('list', { items: `laptop ${round}` });
        await Promise.all([sync(phone), sync(laptop)]);
      }
      await sync(phone, laptop);
      expect((await phone.get('list'))?.items).toHaveLength(6);
      expect(await laptop.getAll()).toEqual(await phone.getAll());
    });

    it('sends a change that is too large for one patch', async () => {
      const { phone, laptop } = await devices();
      await sync(phone);
      const entity = await phone.post({ numbers: Array.from({ length: 400 }, (_, index) => 400 - index) });
      await sync(phone, laptop);
      expect(await laptop.getAll()).toEqual([entity]);
    });

    it('follows live changes through notifications, even if subscribing fails at first', async () => {
      let asked = 0;
      let subscriptions = 0;
      const fetch: typeof users.olga.fetch = async (url, init) => {
        asked++;
        if (init?.method === 'POST' && ++subscriptions <= 2) throw new TypeError('fetch failed');
        return users.olga.fetch(url, init);
      };
      const { phone, laptop } = await devices({ autoSync: true, session: { webId: users.olga.webId, fetch } });
      try {
        const heard: string[] = [];
        laptop.subscribe((ids) => heard.push(...ids));
        // Each deadline is shorter than the pause after which a store would look by itself.
        for (const id of ['first', 'second', 'third']) {
          await phone.post({ '@id': id });
          await eventually(() => expect(heard).toContain(id), 45_000);
        }
      } finally {
        await Promise.all([phone.close(), laptop.close()]);
      }
      const before = asked;
      await phone.post({});
      await phone.getAll();
      expect(asked).toBe(before);
    });

    it('reads what SolidState wrote, and its later revisions', async () => {
      const { phone, laptop, url } = await devices();
      const S = 'https://solidstate.rdf.systems/';
      const lines = (text: string) => text.replaceAll('<S/', `<${S}`);
      const nquads = lines(`<S/tea> <S/_rev> <S/9-a> .\n<S/9-a> <S/name> "Old" .\n<S/tea> <S/_rev> <S/10-b> .
<S/10-b> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <S/Drink> .\n<S/10-b> <S/with> "milk" .\n<S/10-b> <S/with> "honey" .
<S/10-b> <S/cups> "2"^^<http://www.w3.org/2001/XMLSchema#integer> .\n<uuid:1> <S/_rev> <S/1-c> .\n<S/1-c> <S/name> "Jam" .\n`);
      await new Resources(users.olga).create(url, new Blob([nquads], { type: 'application/n-quads' })).getOrThrow();
      await sync(phone);
      expect(await phone.getAll()).toEqual([
        { '@id': 'tea', '@type': 'Drink', cups: 2, with: ['honey', 'milk'] },
        { '@id': 'uuid:1', name: 'Jam' },
      ]);

      await phone.delete('uuid:1');
      await phone.put('tea', { hot: true });
      await sync(phone);
      await new Resources(users.olga)
        .patch(url, { inserts: lines('<S/tea> <S/_rev> <S/11-d>. <S/11-d> <S/cups> 3.') })
        .getOrThrow();
      await sync(laptop);
      expect(await laptop.getAll()).toEqual([{ '@id': 'tea', cups: 3, hot: true }]);
    });
  });
}
