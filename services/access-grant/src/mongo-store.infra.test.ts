import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { aTenant, freePort, MONGO_START_TIMEOUT_MS, startMongoServer, type MongoServer } from '@podstead/testing';
import { aCredential, changeOf, storeContract, type StoreUnderTest } from './store-contract/store-contract.fixture.js';
import { idOf, openMongo, type MongoCollections } from './store/mongo-collections.js';
import { MongoCredentialStore } from './store/mongo-store.js';

const subject = {} as StoreUnderTest;
let server: MongoServer, mongo: MongoCollections;

beforeAll(async () => {
  server = await startMongoServer();
  mongo = await openMongo(server.url, 'contract');
  const store = new MongoCredentialStore(mongo, () => undefined);
  Object.assign(subject, { store, events: store });
}, MONGO_START_TIMEOUT_MS);
afterAll(async () => {
  await mongo.close();
  await server.stop();
});

describe('the credential store on MongoDB', () => {
  storeContract(subject);

  it('settles a request whose answer was stored just before a crash', async () => {
    const tenant = aTenant();
    const [request, grant] = [aCredential(tenant, { kind: 'request' }), aCredential(tenant)];
    for (const credential of [request, grant]) {
      await subject.store.add({ credential, event: changeOf(tenant, credential, 'created').event });
    }
    await mongo.credentials.updateOne({ _id: idOf(grant) }, { $set: { settles: request.uuid } });
    while (await subject.events.drain(async () => undefined));
    expect(await subject.store.stateOf(tenant.id, request.uuid)).toBe('Granted');
  });

  it('tells the operator, without the password, of a server that is not there', async () => {
    const opening = openMongo(
      `mongodb://user:hunter2@127.0.0.1:${await freePort()}/?serverSelectionTimeoutMS=100`,
      'vc',
    );
    await expect(opening).rejects.toMatchObject({
      name: 'OperatorError',
      message: expect.not.stringContaining('hunter2'),
    });
  });
});
