import { afterAll, beforeAll } from '@jest/globals';
import { startSite } from '@podstead/testing';
import { grantCases } from './grant-cases.fixture.js';
import type { World } from './grant-service.fixture.js';

const world = {} as World;
beforeAll(async () => {
  world.server = await startSite();
});
afterAll(() => world.server.stop());

grantCases(world);
