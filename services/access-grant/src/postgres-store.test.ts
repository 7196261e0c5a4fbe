import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import type { Database } from '@podstead/database';
import { DeadLetters, EVENT_MIGRATIONS, Outbox } from '@podstead/events';
import { Clock } from '@podstead/service-runtime';
import { aTenant, openDatabase } from '@podstead/testing';
import { Erasure } from './erasure.js';
import { credentialUrl } from './model/credential-record.js';
import { callerOf, OLGA, RAVI } from './model/people.fixture.js';
import { MIGRATIONS } from './schema/migrations.js';
import { Revocation } from './status/revocation.js';
import { aCredential, changeOf, storeContract, type StoreUnderTest } from './store-contract/store-contract.fixture.js';
import { PostgresCredentialStore } from './store/postgres-store.js';

const subject = {} as StoreUnderTest;
let database: Database, outbox: Outbox, revocation: Revocation;

beforeAll(async () => {
  database = await openDatabase([...EVENT_MIGRATIONS, ...MIGRATIONS]);
  outbox = new Outbox({ service: 'access-grant', database, now: () => new Date() } as never);
  Object.assign(subject, { store: new PostgresCredentialStore(database, outbox), events: outbox });
  revocation = new Revocation(subject.store, outbox, new Clock());
});
afterAll(async () => {
  await outbox.stop();
  await database.close();
});

async function add(...[tenant, draft]: Parameters<typeof aCredential>) {
  const credential = aCredential(tenant, draft);
  await subject.store.add({ credential, event: changeOf(tenant, credential, 'created').event });
  return credential.uuid;
}

// A prepared statement keeps the plan that was made while the table was empty.
it('plans to find a credential by its primary key from the start', async () => {
  const { rows } = await database.pool.query(
    'explain (generic_plan) select state from credentials where tenant = $1 and uuid = $2',
  );
  expect(rows[0]['QUERY PLAN']).toContain('using credentials_pkey');
});

describe('the credential store on PostgreSQL', () => storeContract(subject));

describe('selecting credentials to revoke', () => {
  it('takes URLs and UUIDs, and names those that are unknown, foreign or of another kind', async () => {
    const tenant = aTenant('selecting');
    const olga = callerOf(tenant, OLGA);
    const [grant, denial, request] = [
      await add(tenant),
      await add(tenant, { kind: 'denial' }),
      await add(tenant, { kind: 'request' }),
    ];
    expect(await revocation.ownCredentials(olga, { ids: [grant, credentialUrl(tenant, grant), denial] })).toHaveLength(
      2,
    );
    await expect(
      revocation.ownCredentials(olga, { ids: [grant, denial, request, 'x'], kind: 'grant' }),
    ).rejects.toMatchObject({
      kind: 'not-found',
      extensions: { unknown: [denial, request, 'x'] },
    });
    await expect(revocation.ownCredentials(olga, { ids: Array(1001).fill(grant) })).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining('At most 1000'),
    });
  });
});

describe('erasing a person', () => {
  it('removes, in batches, what names them or their pod, and nothing else', async () => {
    const tenant = aTenant('erasing');
    const recipients = ['https://id.example/eve'] as never;
    const pods = [{ id: 'pod', url: tenant.podUrl('ravi') }];
    await subject.store.addStatusList(tenant.id, 'list');
    const theirs = [
      await add(tenant),
      await add(tenant),
      await add(tenant, { kind: 'request' }),
      await add(tenant, { recipients, resources: [`${tenant.podUrl('ravi')}notes`] }),
    ];
    const other = await add(tenant, { recipients, resources: [`${tenant.podUrl('ravi2')}notes`] });

    const erasure = new Erasure(subject.store, revocation, new DeadLetters(database));
    const left: number[] = [];
    while (!(await erasure.erase(callerOf(tenant, OLGA), { webId: RAVI as never, pods, batchSize: 2 })).done) {
      left.push((await subject.store.find(tenant.id, theirs)).length);
    }
    expect(left).toEqual([2, 1, 0]);
    expect(await subject.store.revokedIndexes(tenant.id, 'list')).toHaveLength(4);
    const { rows } = await database.pool.query(`select distinct uuid from credential_keys where tenant = 'erasing'`);
    expect(rows).toEqual([{ uuid: other }]);
  });
});
