import type { FactoryProvider, OnApplicationShutdown } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { Database } from '@podstead/database';
import { Outbox } from '@podstead/events';
import { EventFeed } from '@podstead/service-runtime';
import { CredentialStore } from './credential-store.js';
import { openMongo } from './mongo-collections.js';
import { MongoCredentialStore } from './mongo-store.js';
import { PostgresCredentialStore } from './postgres-store.js';

async function openMongoStore(
  url: string,
  name: string,
  feed: EventFeed,
): Promise<CredentialStore & OnApplicationShutdown> {
  const mongo = await openMongo(url, name);
  const store = new MongoCredentialStore(mongo, () => relay.wake());
  const relay = feed.relay(store);
  return Object.assign(store, { onApplicationShutdown: () => mongo.close() });
}

export const credentialStoreProvider: FactoryProvider<CredentialStore> = {
  provide: CredentialStore,
  inject: [Settings, Database, Outbox, EventFeed],
  useFactory: (
    { grantMongodbUrl, grantMongodbDatabase }: Settings,
    database: Database,
    outbox: Outbox,
    feed: EventFeed,
  ) =>
    grantMongodbUrl === undefined
      ? new PostgresCredentialStore(database, outbox)
      : openMongoStore(grantMongodbUrl, grantMongodbDatabase, feed),
};
