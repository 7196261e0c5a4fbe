import { Injectable } from '@nestjs/common';
import type { Tenant } from '@podstead/service-contracts';
import type { Address } from './address.js';
import type { Rendition } from './rendition.js';
import { Renditions } from './renditions.js';
import type { Located } from './resource.js';

@Injectable()
export class Reading {
  constructor(private readonly renditions: Renditions) {}

  /** `located` has the part that `partAt` names. It asks no rules. */
  represent(tenant: Tenant, located: Located, { suffix }: Address, accept?: string): Promise<Rendition> {
    if (suffix) return Promise.resolve(this.renditions.ofDescription(tenant, located, accept));
    return Promise.resolve(this.renditions.ofResource(tenant, located, accept));
  }
}
