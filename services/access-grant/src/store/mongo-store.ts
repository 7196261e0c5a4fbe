import { STATUS_LIST_SIZE } from '@podstead/credentials';
import { batched } from '@podstead/database';
import type { AnyEvent, EventSource, Publish } from '@podstead/events';
import type { TenantId } from '@podstead/identifiers';
import type { CredentialStatus } from '@podstead/service-contracts';
import type { Filter } from 'mongodb';
import {
  OPEN_STATES,
  REVOKED_STATES,
  revokedStateOf,
  type CredentialOutline,
  type CredentialRecord,
  type StoredCredential,
} from '../model/credential-record.js';
import { keysOf } from '../model/lookup-keys.js';
import {
  answeredStateOf,
  STATUS_BLOCK_SIZE,
  type Addition,
  type Change,
  type CredentialStore,
  type KeyCount,
  type KeyRange,
  type Search,
  type Window,
} from './credential-store.js';
import {
  filterOf,
  idOf,
  isDuplicateKey,
  keyCountPipeline,
  OUTLINE_FIELDS,
  PERSONAL_FIELDS,
  recordOf,
  storedOf,
  withIds,
  type CredentialDocument,
  type MongoCollections,
} from './mongo-collections.js';

const DOCUMENTS_PER_DRAIN = 200;
const LIVE = { state: { $exists: true } };

/**
 * Every change is one write to one document, which also holds the change's event until it is published. So it needs
 * no transactions, and no replica set.
 */
export class MongoCredentialStore implements CredentialStore, EventSource {
  private readonly stateLookup = batched(async (ids: string[]) => {
    const found = await this.mongo.credentials.find(withIds(ids), { projection: { state: 1 } }).toArray();
    const states = new Map(found.map(({ _id, state }) => [_id, state]));
    return ids.map((id) => states.get(id));
  });

  constructor(
    private readonly mongo: MongoCollections,
    private readonly onEvent: () => void,
  ) {}

  async add({ credential, event, settles }: Addition): Promise<boolean> {
    const document: CredentialDocument = {
      ...credential,
      _id: idOf(credential),
      terms: JSON.stringify(credential.terms),
      keys: keysOf(credential),
      answerPosition: '',
      events: [JSON.stringify(event)],
      pending: true,
      ...(settles && { settles: settles.uuid }),
    };
    try {
      await this.mongo.credentials.insertOne(document);
    } catch (error) {
      if (isDuplicateKey(error)) return false;
      throw error;
    }
    if (settles) await this.settle(settles, credential);
    this.onEvent();
    return true;
  }

  async find(tenant: TenantId, uuids: readonly string[]): Promise<StoredCredential[]> {
    const ids = uuids.map((uuid) => idOf({ tenant, uuid }));
    return (await this.mongo.credentials.find({ ...withIds(ids), ...LIVE }).toArray()).map(storedOf);
  }

  stateOf(tenant: TenantId, uuid: string): Promise<CredentialStatus | undefined> {
    return this.stateLookup(idOf({ tenant, uuid }));
  }

  async search(search: Search, window: Window): Promise<StoredCredential[]> {
    return (await this.scan(search, window, {})).map(storedOf);
  }

  async searchOutlines(search: Search, window: Window): Promise<CredentialOutline[]> {
    return (await this.scan(search, window, OUTLINE_FIELDS)).map(recordOf);
  }

  count(search: Search, max: number): Promise<number> {
    return this.mongo.credentials.countDocuments(filterOf(search), { limit: max });
  }

  async countByKey(range: KeyRange): Promise<KeyCount[]> {
    const groups = this.mongo.credentials.aggregate<{ _id: string; count: number }>(keyCountPipeline(range));
    return (await groups.toArray()).map(({ _id: key, count }) => ({ key, count }));
  }

  async revoke(_tenant: TenantId, changes: readonly Change[], at: number): Promise<void> {
    for (const change of changes) {
      const state = revokedStateOf(change.record);
      await this.change(change, { $exists: true, $nin: REVOKED_STATES }, { state, revokedAt: at });
    }
  }

  async dueToExpire(now: number, limit: number): Promise<CredentialRecord[]> {
    const due = OPEN_STATES.map((state) =>
      this.mongo.credentials.find({ state, expiresAt: { $lte: now } }, { limit }).toArray(),
    );
    return (await Promise.all(due)).flat().slice(0, limit).map(recordOf);
  }

  async expire(_tenant: TenantId, changes: readonly Change[]): Promise<void> {
    for (const change of changes) await this.change(change, { $in: OPEN_STATES }, { state: 'Expired' });
  }

  async remove(_tenant: TenantId, records: readonly CredentialRecord[]): Promise<void> {
    await this.mongo.credentials.updateMany(
      { ...withIds(records.map(idOf)), state: { $in: REVOKED_STATES } },
      { $unset: PERSONAL_FIELDS },
    );
  }

  async addStatusList(tenant: TenantId, name: string): Promise<void> {
    try {
      const list = { _id: `${tenant} ${name}`, tenant, name, nameLength: name.length, reserved: 0 };
      await this.mongo.statusLists.insertOne(list);
    } catch (error) {
      if (!isDuplicateKey(error)) throw error;
    }
  }

  async reserveStatusBlock(tenant: TenantId, nameLength: number): Promise<{ list: string; start: number } | undefined> {
    const before = await this.mongo.statusLists.findOneAndUpdate(
      { tenant, nameLength, reserved: { $lt: STATUS_LIST_SIZE } },
      { $inc: { reserved: STATUS_BLOCK_SIZE } },
    );
    return before ? { list: before.name, start: before.reserved } : undefined;
  }

  async revokedIndexes(tenant: TenantId, list: string): Promise<number[] | undefined> {
    if (!(await this.mongo.statusLists.findOne({ _id: `${tenant} ${list}` }))) return undefined;
    const revoked = { tenant, statusList: list, revokedAt: { $gte: 0 } };
    const found = await this.mongo.credentials.find(revoked, { projection: { _id: 0, statusIndex: 1 } }).toArray();
    return found.map(({ statusIndex }) => statusIndex);
  }

  // Two replicas may publish the same events. Each sends a document's events in order, so first arrivals are in order.
  async drain(publish: Publish): Promise<boolean> {
    const { credentials } = this.mongo;
    const documents = await credentials.find({ pending: true }, { limit: DOCUMENTS_PER_DRAIN }).toArray();
    if (documents.length === 0) return false;
    for (const answer of documents) {
      // Mends a crash between the two writes of `add`.
      const [request] = answer.settles === undefined ? [] : await this.find(answer.tenant, [answer.settles]);
      if (request) await this.settle(request, recordOf(answer));
    }
    const events = documents.flatMap((document) => document.events.map((event) => JSON.parse(event) as AnyEvent));
    await publish(events);
    // A document that has gained an event meanwhile stays pending.
    await credentials.updateMany(
      { pending: true, $or: documents.map((document) => ({ _id: document._id, events: document.events })) },
      { $set: { events: [] }, $unset: { pending: '', settles: '' } },
    );
    return documents.length === DOCUMENTS_PER_DRAIN;
  }

  private scan(search: Search, { towards, from, limit }: Window, projection: object): Promise<CredentialDocument[]> {
    const beyond = from === undefined ? {} : { position: towards === 'older' ? { $lt: from } : { $gt: from } };
    const sort = { position: towards === 'older' ? -1 : 1 } as const;
    return this.mongo.credentials.find({ ...filterOf(search), ...beyond }, { sort, limit, projection }).toArray();
  }

  private async change(
    { record, event }: Change,
    from: Filter<CredentialDocument>['state'],
    next: Pick<CredentialRecord, 'state'> & { revokedAt?: number },
  ): Promise<void> {
    await this.mongo.credentials.updateOne(
      { _id: idOf(record), state: from },
      {
        $set: { ...next, keys: keysOf({ ...record, ...next }), pending: true },
        $push: { events: JSON.stringify(event) },
      },
    );
    this.onEvent();
  }

  private async settle(request: CredentialRecord, answer: CredentialRecord): Promise<void> {
    const state = answeredStateOf(answer);
    await this.mongo.credentials.updateOne(
      { _id: idOf(request), state: { $exists: true, $ne: 'Canceled' }, answerPosition: { $lt: answer.position } },
      { $set: { state, keys: keysOf({ ...request, state }), answerPosition: answer.position } },
    );
  }
}
