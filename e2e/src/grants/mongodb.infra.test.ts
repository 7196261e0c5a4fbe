import { afterAll, beforeAll, expect, it } from '@jest/globals';
import {
  eventually,
  MONGO_START_TIMEOUT_MS,
  query,
  startMongoServer,
  TestServer,
  type MongoServer,
} from '@podstead/testing';
import { MongoClient } from 'mongodb';
import { grantCases } from './grant-cases.fixture.js';
import {
  aGrant,
  aRequest,
  bodyOf,
  errorsOf,
  issue,
  refusalOf,
  REVOKED,
  revokedBits,
  tryVerify,
  type World,
} from './grant-service.fixture.js';

const world = {} as World;
let mongo: MongoServer, client: MongoClient;

beforeAll(async () => {
  mongo = await startMongoServer();
  client = new MongoClient(mongo.url);
  world.server = await TestServer.start({
    QUARKUS_MONGODB_CONNECTION_STRING: mongo.url,
    INRUPT_VC_MONGODB_DATABASE: 'consents',
  });
}, MONGO_START_TIMEOUT_MS);
afterAll(async () => {
  await Promise.all([world.server?.stop(), client?.close()]);
  await mongo?.stop();
});

const storedText = async () =>
  JSON.stringify(await client.db('consents').collection('podstead_credentials').find().toArray());

it('keeps credentials in the named MongoDB database, and not in PostgreSQL', async () => {
  const olga = await world.server.addUser();
  const grant = await issue(olga, aGrant(olga));
  expect(await storedText()).toContain(grant.proof.proofValue);
  expect(await query(world.server.databaseUrl, 'select from podstead_access_grant.credentials')).toEqual([]);
});

it('keeps nothing of a purged person, and their grants stay revoked', async () => {
  const [olga, ravi] = await Promise.all([world.server.addUser(), world.server.addUser()]);
  const credentials = [
    await issue(olga, aGrant(ravi, { forPersonalData: olga.pod })),
    await issue(ravi, aRequest(olga)),
  ];
  expect(await storedText()).toContain(olga.name);
  await bodyOf(await world.server.admin('POST', `/admin/users/${olga.name}/purge`), 202);
  await eventually(async () => expect(await storedText()).not.toContain(olga.name));
  expect(await revokedBits(credentials)).toEqual([true, true]);
  for (const each of credentials) expect(await errorsOf(each)).toEqual([REVOKED]);
});

grantCases(world);

it('answers 503 while MongoDB is away', async () => {
  const olga = await world.server.addUser();
  const grant = await issue(olga, aGrant(olga));
  await mongo.stop();
  await refusalOf(await tryVerify(world.server.url, { verifiableCredential: grant }), 503);
});
