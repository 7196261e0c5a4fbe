import { describe } from '@jest/globals';
import { accessCases } from './access-cases.fixture.js';
import { eventCases } from './event-cases.fixture.js';
import type { World } from './grant-service.fixture.js';
import { issuingCases } from './issuing-cases.fixture.js';
import { queryingCases } from './querying-cases.fixture.js';
import { verifyingCases } from './verifying-cases.fixture.js';

/** These run unchanged on each database. */
export function grantCases(world: World) {
  describe('the issuer', () => issuingCases(world));
  describe('searching', () => queryingCases(world));
  describe('events', () => eventCases(world));
  describe('a grant on an ACP pod', () => accessCases(world, 'acp'));
  describe('a grant on a WAC pod', () => accessCases(world, 'wac'));
  describe('the verifier', () => verifyingCases(world));
}
