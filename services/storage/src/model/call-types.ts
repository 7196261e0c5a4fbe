import type { StorageApi } from '@podstead/service-contracts';

/** The argument of one of the calls that other services make, after the caller. */
export type Query<Call extends keyof StorageApi> = Parameters<StorageApi[Call]>[1];
export type Answer<Call extends keyof StorageApi> = Promise<Awaited<ReturnType<StorageApi[Call]>>>;
