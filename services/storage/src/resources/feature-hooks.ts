import type { Caller, Tenant } from '@podstead/service-contracts';
import type { Address } from '../model/address.js';
import type { Rendition } from '../model/rendition.js';
import type { Located } from '../model/resource.js';

// Where features take part in a plain read or delete. The module fills each in, or the service does not start.

export abstract class ViewRenditions {
  /** Of a resource that has a `viewId`, and so no content of its own. */
  abstract represent(caller: Caller, view: Located, viewId: string, accept: string | undefined): Promise<Rendition>;
}

export abstract class Dependents {
  /** Refuses the deletion of a resource from which something else is still made. */
  abstract checkNoneFrom(tenant: Tenant, podId: string, resourceId: string): Promise<void>;
}

export abstract class ControlLinks {
  /** Further links for a reader who has Control. */
  abstract linksAt(address: Address, url: string): string[];
}
