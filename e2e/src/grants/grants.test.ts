import { afterAll, beforeAll } from '@jest/globals';
import { TestServer } from '@podstead/testing';
import { grantCases } from './grant-cases.fixture.js';
import type { World } from './grant-service.fixture.js';

const world = {} as World;
beforeAll(async () => {
  world.server = await TestServer.start();
});
afterAll(() => world.server.stop());

grantCases(world);
