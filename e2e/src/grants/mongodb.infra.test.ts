import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { MONGO_START_TIMEOUT_MS, query, startMongoServer, TestServer, type MongoServer } from '@podstead/testing';
import { MongoClient } from 'mongodb';
import { grantCases } from './grant-cases.fixture.js';
import { aGrant, issue, type World } from './grant-service.fixture.js';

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
  await Promise.all([world.server.stop(), client.close()]);
  await mongo.stop();
});

const storedText = async () =>
  JSON.stringify(await client.db('consents').collection('podstead_credentials').find().toArray());

it('keeps credentials in the named MongoDB database, and not in PostgreSQL', async () => {
  const olga = await world.server.addUser();
  const grant = await issue(olga, aGrant(olga));
  expect(await storedText()).toContain(grant.proof.proofValue);
  expect(await query(world.server.databaseUrl, 'select from podstead_access_grant.credentials')).toEqual([]);
});

grantCases(world);
