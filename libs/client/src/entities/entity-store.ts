import { Observers } from '../concurrency/observers.js';
import { webIdOf, type Session } from '../http/session.js';
import { call, type Call } from '../model/result.js';
import { findPod } from '../resources/pods.js';
import { memoryStore, type KeyValueStore } from '../stores/key-value-store.js';
import { EntityFacts, type Conflict, type Entity, type Fields } from './entity.js';
import { LocalReplica } from './local-replica.js';
import { applyEdit, groupBy, merge, newAuthor, type Edit, type ReplicaState } from './replica-state.js';
import { Synchronizer } from './synchronizer.js';
import { isWellFormed, type Value } from './values.js';

export interface EntityStoreOptions {
  /** Names the data on this device, and its document in the pod: a path such as `recipes` or `apps/todo/lists`. */
  readonly graph: string;
  /** Where the data is kept on this device. By default, in memory. */
  readonly store?: KeyValueStore;
  /** Without one, nothing leaves the device. */
  readonly session?: Session | undefined;
  /** The document to sync with, if it is not `graph` in the user's pod. */
  readonly url?: string;
  /** If false, it syncs only when `sync` is called. */
  readonly autoSync?: boolean;
  /** Told when a sync in the background fails. The edits are kept, and it tries again. */
  readonly onSyncError?: (error: unknown) => void;
}

function entityIn({ facts }: ReplicaState, id: string): EntityFacts {
  return new EntityFacts(
    id,
    facts.filter(({ entity }) => entity === id),
  );
}

function entitiesIn({ facts }: ReplicaState): EntityFacts[] {
  const entities = [...groupBy(facts, ({ entity }) => entity)].sort(([one], [other]) => (one < other ? -1 : 1));
  return entities.map(([id, own]) => new EntityFacts(id, own));
}

function changedIds(before: ReplicaState, after: ReplicaState): string[] {
  const [had, has] = [new Set(before.facts.map(({ id }) => id)), new Set(after.facts.map(({ id }) => id))];
  const changed = [...before.facts, ...after.facts].filter(({ id }) => had.has(id) !== has.has(id));
  return [...new Set(changed.map(({ entity }) => entity))];
}

function pathOf(graph: string): string {
  const segments = typeof graph === 'string' ? graph.split('/') : [''];
  if (segments.some((segment) => /^\.{0,2}$/.test(segment))) {
    throw new TypeError(`The graph ${JSON.stringify(graph)} is not a path such as "recipes" or "apps/todo/lists".`);
  }
  return segments.map(encodeURIComponent).join('/');
}

/** A local-first store of flat objects. Its operations never wait for the network. */
export class EntityStore {
  private readonly author = newAuthor();
  private readonly observers = new Observers<string[]>();
  private readonly local: LocalReplica;
  private readonly synchronizer: Synchronizer | undefined;

  private constructor(store: KeyValueStore, key: string, { graph, session, url }: EntityStoreOptions) {
    this.local = new LocalReplica(store, key, (before, after) => {
      const ids = changedIds(before, after);
      if (ids.length > 0) this.observers.tell(ids);
    });
    if (!session) return;
    const locate = async (caller: Session): Promise<string> =>
      new URL(url ?? `${await findPod(caller, webIdOf(caller))}${pathOf(graph)}`).href;
    this.synchronizer = new Synchronizer(session, locate, this.local);
  }

  /** What was stored under this graph before anyone logged in goes to the first user who opens it. */
  static async open(options: EntityStoreOptions): Promise<EntityStore> {
    const { graph, session, url, store = memoryStore(), autoSync = true, onSyncError = () => undefined } = options;
    const unowned = `entities ${pathOf(graph)}`;
    const key = session ? `${unowned} ${session.webId ?? ''} ${url ?? ''}` : unowned;
    const entities = new EntityStore(store, key, options);
    await entities.local.update();
    if (session && (await store.get(unowned)) !== undefined) {
      const earlier = await new LocalReplica(store, unowned).update();
      await entities.local.update((state) => merge(state, earlier));
      await store.delete(unowned);
    }
    if (autoSync) entities.synchronizer?.start(onSyncError);
    return entities;
  }

  /** Creates an entity. Without an `@id` it gets a new one. */
  async post(fields: Fields): Promise<Entity> {
    const id = fields['@id'] ?? `uuid:${crypto.randomUUID()}`;
    if (typeof id !== 'string' || id === '' || !isWellFormed(id))
      throw new TypeError('An @id must be text, and not empty.');
    return this.edit(id, (entity) => {
      if (entity.exists) throw new Error(`The entity "${id}" exists already.`);
      return entity.post(fields);
    });
  }

  async get(id: string): Promise<Entity | undefined> {
    const entity = entityIn(await this.local.update(), id);
    return entity.exists ? entity.read() : undefined;
  }

  /** In the order of their ids. */
  async getAll(): Promise<Entity[]> {
    return entitiesIn(await this.local.update()).map((entity) => entity.read());
  }

  /** Sets these keys, and leaves the others. */
  put(id: string, fields: Fields): Promise<Entity> {
    return this.editExisting(id, (entity) => entity.put(fields));
  }

  /** Adds to the values of these keys. A key that had a single value gets an array. */
  patch(id: string, fields: Fields): Promise<Entity> {
    return this.editExisting(id, (entity) => entity.patch(fields));
  }

  /** Deletes the entity, if it is there. */
  delete(id: string): Promise<undefined>;
  /** Deletes these values from their keys or, given a list of keys, those keys. */
  delete(id: string, part: Fields | string[]): Promise<Entity>;
  async delete(id: string, part?: Fields | string[]): Promise<Entity | undefined> {
    if (part !== undefined) {
      return this.editExisting(id, (entity) =>
        Array.isArray(part) ? entity.deleteKeys(part) : entity.deleteValues(part),
      );
    }
    await this.edit(id, (entity) => entity.deleteAll());
    return undefined;
  }

  /** A conflict stays, on every device, until its key is changed or resolved. */
  async conflicts(): Promise<Conflict[]> {
    return entitiesIn(await this.local.update()).flatMap((entity) => entity.conflicts());
  }

  /** Ends a conflict with this value. */
  resolve({ id, key }: Conflict, value: Value): Promise<Entity> {
    return this.editExisting(id, (entity) => entity.put({ [key]: value }, { always: true }));
  }

  /** Calls the listener with the ids of entities that changed, here or elsewhere. Returns the function that stops it. */
  subscribe(listener: (ids: string[]) => void): () => void {
    return this.observers.add(listener);
  }

  /** After a success, the pod has every edit made here before the call, and this device has the pod's. */
  sync(): Call<void> {
    return call(() => this.synchronizer?.sync() ?? Promise.reject(new TypeError('Syncing needs a session.')));
  }

  /** Lets a sync that is under way finish, and stops syncing in the background. */
  async close(): Promise<void> {
    await this.synchronizer?.stop();
  }

  private editExisting(id: string, plan: (entity: EntityFacts) => Edit): Promise<Entity> {
    return this.edit(id, (entity) => {
      if (!entity.exists) throw new Error(`There is no entity "${id}".`);
      return plan(entity);
    });
  }

  private async edit(id: string, plan: (entity: EntityFacts) => Edit): Promise<Entity> {
    const state = await this.local.update((before) => applyEdit(before, this.author, plan(entityIn(before, id))));
    this.synchronizer?.nudge();
    return entityIn(state, id).read();
  }
}
