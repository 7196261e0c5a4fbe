import { afterAll, beforeAll, describe } from '@jest/globals';
import { TestServer } from '@podstead/testing';
import type { World } from './grant-service.fixture.js';
import { issuingCases } from './issuing-cases.fixture.js';
import { queryingCases } from './querying-cases.fixture.js';
import { verifyingCases } from './verifying-cases.fixture.js';

const world = {} as World;
beforeAll(async () => {
  world.server = await TestServer.start();
});
afterAll(() => world.server.stop());

describe('the issuer', () => issuingCases(world));
describe('the verifier', () => verifyingCases(world));
describe('searching', () => queryingCases(world));
