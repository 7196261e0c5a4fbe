import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { startSite, type TestSite, type TestUser } from '@podstead/testing';
import { anonymous, KINDS, put, rulesUrl, setRules, statusOf, turtle, type Kind, type Mode } from './rules.fixture.js';

const SOLID = 'http://www.w3.org/ns/solid/terms#';
const patch = (clauses: string): RequestInit => ({
  method: 'PATCH',
  headers: { 'content-type': 'text/n3' },
  body: `[] a <${SOLID}InsertDeletePatch>; ${clauses} .`,
});

const REQUESTS = {
  GET: {},
  HEAD: { method: 'HEAD' },
  POST: turtle('POST', '<#a> <#b> <#c> .'),
  PUT: turtle('PUT', '<#a> <#b> <#c> .'),
  'PATCH insert': patch(`<${SOLID}inserts> { <#a> <#b> <#d> }`),
  'PATCH where': patch(`<${SOLID}where> { <#a> <#b> ?c }; <${SOLID}inserts> { <#a> <#e> ?c }`),
  'PATCH delete': patch(`<${SOLID}deletes> { <#a> <#b> <#c> }`),
  DELETE: { method: 'DELETE' },
} satisfies Record<string, RequestInit>;

const COLUMNS: Record<string, Mode[]> = {
  none: [],
  R: ['Read'],
  A: ['Append'],
  W: ['Write'],
  C: ['Control'],
  RA: ['Read', 'Append'],
  RW: ['Read', 'Write'],
};

/** 401 for the anonymous, 403 for those signed in. */
const __ = 'denied';
/** 200, 204 or 205. */
const OK = 'ok';

type Target = 'document' | 'container' | 'missing document' | 'missing container' | 'rules';
type Row = [keyof typeof REQUESTS, Target, ...(number | string)[]];

// The modes are held on the parent, and on its members by inheritance.
// prettier-ignore
const INHERITED: Row[] = [
  //                                     none R    A    W    C    RA   RW
  ['GET',          'document',           __,  OK,  __,  __,  __,  OK,  OK ],
  ['GET',          'container',          __,  OK,  __,  __,  __,  OK,  OK ],
  ['GET',          'missing document',   __,  404, __,  __,  __,  404, 404],
  ['GET',          'rules',              __,  __,  __,  __,  OK,  __,  __ ],
  ['HEAD',         'document',           __,  OK,  __,  __,  __,  OK,  OK ],
  ['HEAD',         'missing document',   __,  404, __,  __,  __,  404, 404],
  ['POST',         'container',          __,  __,  201, 201, __,  201, 201],
  ['POST',         'missing container',  __,  404, __,  __,  __,  404, 404],
  ['PUT',          'document',           __,  __,  __,  OK,  __,  __,  OK ],
  ['PUT',          'missing document',   __,  __,  __,  201, __,  __,  201],
  ['PATCH insert', 'document',           __,  __,  OK,  OK,  __,  OK,  OK ],
  ['PATCH insert', 'missing document',   __,  __,  201, 201, __,  201, 201],
  ['PATCH where',  'document',           __,  __,  __,  __,  __,  OK,  OK ],
  ['PATCH where',  'missing document',   __,  __,  __,  __,  __,  409, 409],
  ['PATCH delete', 'document',           __,  __,  __,  __,  __,  __,  OK ],
  ['PATCH delete', 'missing document',   __,  __,  __,  __,  __,  __,  409],
  ['DELETE',       'document',           __,  __,  __,  OK,  __,  __,  OK ],
  ['DELETE',       'container',          __,  __,  __,  __,  __,  __,  OK ],
  ['DELETE',       'missing document',   __,  404, __,  __,  __,  404, 404],
];

// The modes are held on the target alone.
// prettier-ignore
const DIRECT: Row[] = [
  //                                     none R    A    W    C    RA   RW
  ['GET',          'document',           __,  OK,  __,  __,  __,  OK,  OK ],
  ['GET',          'container',          __,  OK,  __,  __,  __,  OK,  OK ],
  ['GET',          'rules',              __,  __,  __,  __,  OK,  __,  __ ],
  ['HEAD',         'document',           __,  OK,  __,  __,  __,  OK,  OK ],
  ['POST',         'container',          __,  __,  201, 201, __,  201, 201],
  ['PUT',          'document',           __,  __,  __,  OK,  __,  __,  OK ],
  ['PUT',          'rules',              __,  __,  __,  __,  OK,  __,  __ ],
  ['PATCH insert', 'document',           __,  __,  OK,  OK,  __,  OK,  OK ],
  ['PATCH insert', 'rules',              __,  __,  __,  __,  OK,  __,  __ ],
  ['PATCH where',  'document',           __,  __,  __,  __,  __,  OK,  OK ],
  ['PATCH delete', 'document',           __,  __,  __,  __,  __,  __,  OK ],
  ['DELETE',       'document',           __,  __,  __,  __,  __,  __,  __ ],
  ['DELETE',       'container',          __,  __,  __,  __,  __,  __,  __ ],
  ['DELETE',       'rules',              __,  __,  __,  __,  OK,  __,  __ ],
  // What is missing has no rules of its own, so these hold the modes on its container alone.
  ['GET',          'missing document',   __,  __,  __,  __,  __,  __,  __ ],
  ['POST',         'missing container',  __,  __,  __,  __,  __,  __,  __ ],
  ['PUT',          'missing document',   __,  __,  __,  __,  __,  __,  __ ],
  ['PATCH insert', 'missing document',   __,  __,  __,  __,  __,  __,  __ ],
  ['DELETE',       'missing document',   __,  __,  __,  __,  __,  __,  __ ],
];

let server: TestSite;
let visitor: TestUser;
const owners = {} as Record<Kind, TestUser>;

beforeAll(async () => {
  server = await startSite();
  [visitor, owners.wac, owners.acp] = await Promise.all([
    server.addUser(),
    server.addUser({ accessControl: 'wac' }),
    server.addUser({ accessControl: 'acp' }),
  ]);
});
afterAll(() => server.stop());

describe.each(KINDS)('on %s', (kind) => {
  describe.each([
    ['signed in', 'inherited', INHERITED],
    ['signed in', 'direct', DIRECT],
    ['anonymous', 'inherited', INHERITED],
    ['anonymous', 'direct', DIRECT],
  ])('%s, with %s modes', (caller, source, table) => {
    const isAnonymous = caller === 'anonymous';
    const give = (url: string, modes: Mode[], ...reaches: boolean[]) =>
      setRules(
        owners[kind],
        kind,
        url,
        ...reaches.map((members) => ({ who: isAnonymous ? 'public' : visitor.webId, modes, members })),
      );
    const parentOf = (column: string) => `${owners[kind].pod}${isAnonymous ? 'public' : 'agent'}-${source}-${column}/`;

    async function create(url: string, modes: Mode[]): Promise<void> {
      await put(owners[kind], url, url.endsWith('/') ? '' : '<#a> <#b> <#c> .');
      if (source === 'direct') await give(url, modes, false);
    }

    // A target is used again until a request changes it.
    const intact = new Set<string>();
    let changes = 0;
    const names = new Map<string, string>();
    async function outcome(request: Row[0], target: Target, column: string): Promise<number | string> {
      const key = `${column} ${target}`;
      const name = names.get(key) ?? `${++changes}${target.endsWith('container') ? '/' : ''}`;
      names.set(key, name);
      const parent = parentOf(source === 'direct' && !target.startsWith('missing') ? 'none' : column);
      const resource = target === 'rules' && source === 'inherited' ? parent : parent + name;
      if (resource !== parent && !target.startsWith('missing') && !intact.has(resource))
        await create(resource, COLUMNS[column]!);
      intact.add(resource);

      const url = target === 'rules' ? rulesUrl(kind, resource) : resource;
      const status = await statusOf(isAnonymous ? anonymous : visitor, url, REQUESTS[request]);
      if (status < 300 && request !== 'GET' && request !== 'HEAD') names.delete(key);
      if (status === (isAnonymous ? 401 : 403)) return __;
      return [200, 204, 205].includes(status) ? OK : status;
    }

    beforeAll(() =>
      Promise.all(
        Object.entries(COLUMNS).map(async ([column, modes]) => {
          await put(owners[kind], parentOf(column));
          await give(parentOf(column), modes, ...(source === 'inherited' ? [false, true] : [false]));
        }),
      ),
    );

    it.each(table)('%s of a %s', async (...row) => {
      const [request, target, ...expected] = row;
      expect(await Promise.all(Object.keys(COLUMNS).map((column) => outcome(request, target, column)))).toEqual(
        expected,
      );
    });
  });
});
