import { expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { CredentialLists } from '../querying/credential-lists.js';
import { CredentialReader } from '../querying/credential-reader.js';

const POD = 'https://x.example/pod/';

const uuidsOf = (items) => items.map(({ uuid }) => uuid);
const to = (...names) => ({ recipients: names.map((name) => `https://id.example/${name}`) });

/** What the wallet's lists need of every store. `scene` gives the store and the helpers of the test at hand. */
export function listsContract(scene) {
  function open() {
    const { store, olga, now, ...helpers } = scene();
    const clock = { now: () => new Date(now) } as never;
    const lists = new CredentialLists(store, new CredentialReader(store, { note() {} } as never, clock), clock);
    const given = { kind: 'grant', status: 'Active', fromAgent: olga.agent.webId, limit: 10 };
    return {
      ...helpers,
      grants: (listing = {}) => lists.credentials(olga, { ...given, ...listing } as never),
      recipients: (listing = {}, caller = olga) =>
        lists.recipients(caller, { search: '', limit: 10, grantsEach: 2, ...listing }),
      olga,
    };
  }

  it('go on from a cursor although earlier entries have gone, and leave out what they are told to', async () => {
    const { add, revoke, grants } = open();
    const [a, b, c, d] = [await add(), await add(), await add(), await add()];
    const first = await grants({ limit: 2 });
    expect([uuidsOf(first.items), first.total]).toEqual([uuidsOf([d, c]), 4]);
    await revoke(d, c);
    expect(await grants({ limit: 2, cursor: first.next })).toMatchObject({
      items: [{ uuid: b.uuid, status: 'Active', revokedAt: undefined }, { uuid: a.uuid }],
      next: undefined,
      total: 2,
    });
    expect(await grants({ limit: 1, except: [b.uuid] })).toMatchObject({ items: [{ uuid: a.uuid }], total: 1 });
    await expect(grants({ cursor: '20' })).rejects.toMatchObject({ status: 400 });
  });

  it('find the grants that open a resource, each once', async () => {
    const { add, revoke, grants } = open();
    const on = (paths, inherit = true, kind = 'grant') => add({ kind, inherit, resources: paths.map((p) => POD + p) });
    const opening = [await on(['']), await on(['a/', 'a/b', 'a/%62']), await on(['a/b', 'c'], false)];
    const folderAlone = await on(['a/'], false);
    await Promise.all([on(['a']), on(['a/b/']), on(['a/b?q']), on(['a/c/../b']), on(['a/b'], true, 'denial')]);
    await revoke(await on(['a/b']));

    const first = await grants({ opens: `${POD}a/b`, limit: 2 });
    const second = await grants({ opens: `${POD}a/b`, limit: 2, cursor: first.next });
    expect([uuidsOf([...first.items, ...second.items]), first.total]).toEqual([uuidsOf(opening.toReversed()), 3]);
    expect(uuidsOf((await grants({ opens: `${POD}a/` })).items)).toEqual(
      uuidsOf([folderAlone, opening[1], opening[0]]),
    );
  });

  it('group the grants in force by recipient, in pages and by a part of the WebID', async () => {
    const { add, revoke, expire, grants, recipients, olga } = open();
    const long = `z${String.fromCodePoint(...[...randomBytes(1900)].map((byte, n) => 0x4e00 + byte * 64 + (n % 64)))}`;
    const [oldest, middle, newest] = [await add(to('Bo#me')), await add(to('Bo#me')), await add(to('Bo#me'))];
    await Promise.all([add(to('ada')), add(to('Émile')), add(to(`${long}1`)), add(to(`${long}2`))]);
    await Promise.all([add({ ...to('cy'), kind: 'denial' }), add({ ...to('cy'), expiresAt: '2001-01-01T00:00:00Z' })]);
    await Promise.all([revoke(await add(to('ada'))), expire(await add(to('dee')))]);
    const shown = ({ items }) => items.map(({ webId, grants: { total } }) => `${webId.slice(19, 24)} ${total}`);

    const first = await recipients({ limit: 2 });
    expect(shown(first)).toEqual(['ada 1', 'Bo#me 3']);
    const rest = await recipients({ cursor: first.next });
    expect([shown(rest), rest.next]).toEqual([
      [`${long.slice(0, 5)} 1`, `${long.slice(0, 5)} 1`, 'Émile 1'],
      undefined,
    ]);

    const { webId, grants: own } = first.items[1];
    expect(uuidsOf(own.items)).toEqual(uuidsOf([newest, middle]));
    expect(uuidsOf((await grants({ toAgent: webId, cursor: own.next })).items)).toEqual([oldest.uuid]);

    const found = await Promise.all(['éM', 'bO#', 'a.a', '%', '('].map((search) => recipients({ search })));
    expect(found.map(shown)).toEqual([['Émile 1'], ['Bo#me 3'], [], [], []]);
    for (const other of [{ tenant: { ...olga.tenant, id: 'other' } }, { agent: { webId } }]) {
      expect((await recipients({}, { ...olga, ...other })).items).toEqual([]);
    }
  });
}
