import type { WebId } from '@podstead/identifiers';
import type { AccessMode } from './authorization.js';
import type { Caller } from './caller.js';
import { ErasingApi } from './erasure.js';

/** The terms of a grant that is in force: issued here, explicitly given, within its dates and not revoked. */
export interface ActiveGrant {
  /** Its URL. */
  readonly id: string;
  readonly grantor: WebId;
  readonly recipients: readonly WebId[];
  /** In canonical form. */
  readonly resources: readonly string[];
  readonly inherit: boolean;
  readonly modes: readonly AccessMode[];
  readonly purposes: readonly string[];
}

export abstract class AccessGrantApi extends ErasingApi {
  /** Those of the grants that are in force at this moment. It is asked at every use, and never answers from a cache. */
  abstract activeGrants(caller: Caller, query: { ids: readonly string[] }): Promise<ActiveGrant[]>;

  /** The stored terms of a presented credential. Refuses with `forbidden`, and the reason, if it is edited or not in force. */
  abstract acceptPresented(caller: Caller, query: { credential: unknown }): Promise<ActiveGrant>;
}
