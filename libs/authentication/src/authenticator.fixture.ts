import { afterAll, beforeAll, beforeEach, expect } from '@jest/globals';
import { loadSettings } from '@podstead/config';
import type { Database } from '@podstead/database';
import { OutboundHttp } from '@podstead/outbound-http';
import { aTenant, openDatabase } from '@podstead/testing';
import { Authenticator, CredentialsRefused, DatabaseReplayStore, REPLAY_MIGRATIONS } from './index.js';
import { MockProvider, newKey, type TestKey } from './provider.fixture.js';

export const HOME = 'http://localhost:3000';
export const RESOURCE = `${HOME}/pods/olga/notes/may`;
export const TOLERANCE_S = 240;

export const tenantWith = (overrides = {}, id = 'clinic') => aTenant(id, { baseUrl: HOME, overrides });

export async function expectRefusal(attempt: Promise<unknown>, reason: RegExp, code = 'invalid_token'): Promise<void> {
  await expect(attempt).rejects.toBeInstanceOf(CredentialsRefused);
  await expect(attempt).rejects.toMatchObject({ status: 401, code, message: expect.stringMatching(reason) });
}

/** Gives each test a new authenticator, with a real replay store and a clock that the test can move. */
export function useAuthenticator() {
  const outbound = new OutboundHttp(loadSettings());
  const world = {
    database: undefined as unknown as Database,
    provider: undefined as unknown as MockProvider,
    authenticator: undefined as unknown as Authenticator,
    homeKey: undefined as unknown as TestKey,
    umaKey: undefined as unknown as TestKey,
    now: 0,
    issuersOf: async (): Promise<string[]> => [HOME],
    seconds: () => Math.floor(world.now / 1000),
    newReplica: () =>
      new Authenticator({
        outbound,
        replays: new DatabaseReplayStore(world.database),
        now: () => new Date(world.now),
        clockTolerance: TOLERANCE_S * 1000,
        home: {
          identity: { providerKeys: async () => ({ keys: [world.homeKey.jwk] }), issuersOf: () => world.issuersOf() },
          authorization: {
            umaKeys: async ({ tenant }: { tenant: { id: string } }) => ({
              keys: tenant.id === 'clinic' ? [world.umaKey.jwk] : [],
            }),
          },
        } as never,
      }),
    bearer: async (token: string | Promise<string>, tenant = tenantWith(), url = RESOURCE) =>
      world.authenticator.authenticate(tenant, {
        method: 'GET',
        url,
        headers: { authorization: `Bearer ${await token}` },
      }),
  };
  beforeAll(async () => {
    world.database = await openDatabase(REPLAY_MIGRATIONS);
    world.provider = await MockProvider.start();
    [world.homeKey, world.umaKey] = await Promise.all([newKey(), newKey()]);
  });
  beforeEach(() => {
    world.now = Math.floor(Date.now() / 1000) * 1000;
    world.issuersOf = async () => [HOME];
    world.authenticator = world.newReplica();
    world.provider.replaced.clear();
    world.provider.requests.length = 0;
  });
  afterAll(async () => {
    outbound.close();
    await Promise.all([world.provider.stop(), world.database.close()]);
  });
  return world;
}
