import { Injectable } from '@nestjs/common';
import type { Caller } from '@podstead/service-contracts';
import type { Address } from '../model/address.js';
import type { Rendition } from '../model/rendition.js';
import type { Located } from '../model/resource.js';
import { ViewRenditions } from './feature-hooks.js';
import { Renditions } from './renditions.js';

@Injectable()
export class Reading {
  constructor(
    private readonly renditions: Renditions,
    private readonly views: ViewRenditions,
  ) {}

  /** `located` has the part that `partAt` names. The caller has been authorized. */
  async represent(caller: Caller, located: Located, { suffix }: Address, accept?: string): Promise<Rendition> {
    if (suffix) return this.renditions.ofDescription(caller, located, accept);
    const { resource } = located;
    if (resource?.viewId) return this.views.represent(caller, located, resource.viewId, accept);
    return this.renditions.ofResource(caller, located, accept);
  }
}
