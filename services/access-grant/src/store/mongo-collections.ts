import type { TenantId } from '@podstead/identifiers';
import { errorMessage, OperatorError } from '@podstead/problems';
import type { CredentialTerms } from '@podstead/service-contracts';
import type { Collection, Document, Filter } from 'mongodb';
import type { CredentialRecord, StoredCredential } from '../model/credential-record.js';
import type { KeyRange, Search } from './credential-store.js';

export interface CredentialDocument extends Omit<StoredCredential, 'terms'> {
  readonly _id: string;
  /** As JSON, since the names of custom fields have dots. */
  readonly terms: string;
  readonly keys: string[];
  /** Of a request's latest answer. */
  readonly answerPosition: string;
  /** As JSON. Those that are not yet published. */
  readonly events: string[];
  readonly pending?: true;
  /** The UUID of the request that this answers, until that is sure to be recorded. */
  readonly settles?: string;
}

interface StatusListDocument {
  readonly _id: string;
  readonly tenant: TenantId;
  readonly name: string;
  readonly nameLength: number;
  readonly reserved: number;
}

export interface MongoCollections {
  readonly credentials: Collection<CredentialDocument>;
  readonly statusLists: Collection<StatusListDocument>;
  close(): Promise<void>;
}

/** What a removed credential loses. The rest keeps its status list right. */
export const PERSONAL_FIELDS = {
  creator: '',
  createdWith: '',
  terms: '',
  facets: '',
  mentions: '',
  keys: '',
  state: '',
  document: '',
  settles: '',
} as const;

export const OUTLINE_FIELDS = {
  uuid: 1,
  position: 1,
  creator: 1,
  terms: 1,
  state: 1,
  issuedAt: 1,
  expiresAt: 1,
  revokedAt: 1,
} as const;

const SERVER_TIMEOUT_MS = 5000;

export async function openMongo(url: string, databaseName: string): Promise<MongoCollections> {
  const { MongoClient } = await import('mongodb');
  let client: InstanceType<typeof MongoClient> | undefined;
  try {
    // These win over the connection string: a revocation must be durable, and seen by the next read.
    const opened = (client = new MongoClient(url, {
      writeConcern: { w: 'majority', journal: true },
      readPreference: 'primary',
      ignoreUndefined: true,
      ...(!/serverSelectionTimeoutMS=/i.test(url) && { serverSelectionTimeoutMS: SERVER_TIMEOUT_MS }),
    }));
    const database = opened.db(databaseName);
    const credentials = database.collection<CredentialDocument>('podstead_credentials');
    const statusLists = database.collection<StatusListDocument>('podstead_status_lists');
    await credentials.createIndexes([
      { key: { tenant: 1, keys: 1, position: 1 } },
      { key: { tenant: 1, statusList: 1, revokedAt: 1, statusIndex: 1 } },
      { key: { state: 1, expiresAt: 1 } },
      { key: { pending: 1 } },
    ]);
    await statusLists.createIndex({ tenant: 1, nameLength: 1, reserved: 1 });
    return { credentials, statusLists, close: () => opened.close() };
  } catch (error) {
    await client?.close();
    throw new OperatorError(`The MongoDB server for access grants cannot be used: ${errorMessage(error)}.`);
  }
}

export const idOf = ({ tenant, uuid }: Pick<CredentialRecord, 'tenant' | 'uuid'>): string => `${tenant} ${uuid}`;

/** Some servers that speak MongoDB's protocol use an index for equality, but not for `$in`. */
export const withIds = (ids: string[]): Filter<CredentialDocument> => ({
  _id: ids.length === 1 ? ids[0] : { $in: ids },
});

export const isDuplicateKey = (error: unknown): boolean => (error as { code?: unknown }).code === 11_000;

export function recordOf(found: CredentialDocument): CredentialRecord {
  const { _id, keys, answerPosition, events, pending, settles, document, terms, ...record } = found;
  return { ...record, terms: JSON.parse(terms) as CredentialTerms };
}

export function storedOf(found: CredentialDocument): StoredCredential {
  return { ...recordOf(found), document: found.document };
}

export function filterOf(search: Search): Filter<CredentialDocument> {
  const { tenant, key, allFacets = [], anyFacet, states, expiresAfter, expiresBy, issuedSince, revokedSince } = search;
  const conditions: (Filter<CredentialDocument> | false | undefined)[] = [
    allFacets.length > 0 && { facets: { $all: allFacets } },
    anyFacet && { facets: { $in: anyFacet } },
    states && { state: { $in: states } },
    expiresAfter !== undefined && { expiresAt: { $gt: expiresAfter } },
    expiresBy !== undefined && { expiresAt: { $lte: expiresBy } },
    issuedSince !== undefined && { issuedAt: { $gte: issuedSince } },
    revokedSince !== undefined && { revokedAt: { $gte: revokedSince } },
    search.except && { uuid: { $nin: search.except } },
  ];
  const $and = conditions.filter((condition) => typeof condition === 'object');
  return { tenant, keys: key, ...($and.length > 0 && { $and }) };
}

export function keyCountPipeline({ tenant, prefix, containing, after, limit }: KeyRange): Document[] {
  const inRange = { $gt: `${prefix} ${after}`, $lt: `${prefix}!` };
  const literal = containing.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return [
    { $match: { tenant, keys: { $elemMatch: inRange } } },
    { $project: { keys: 1 } },
    { $unwind: '$keys' },
    { $match: { keys: { ...inRange, $regex: `^[^ ]+ [^ ]*${literal}[^ ]* ` } } },
    { $group: { _id: '$keys', count: { $sum: 1 } } },
    { $sort: { _id: 1 } },
    { $limit: limit },
  ];
}
