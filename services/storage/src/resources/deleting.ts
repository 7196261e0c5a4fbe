import { Injectable } from '@nestjs/common';
import { isContainerPath, ROOT_PATH } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import type { AccessMode, Caller, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { Permissions } from '../access/permissions.js';
import { untilCurrent } from '../commits/outdated.js';
import { PodWriter } from '../commits/pod-writer.js';
import { notFound, type Address } from '../model/address.js';
import { checkWriteConditions, type Conditions } from '../model/conditions.js';
import { checkNotView, methodsAt, notAllowed } from '../model/methods.js';
import { slashTwinOf, type Located } from '../model/resource.js';
import { Finder } from '../pods/finder.js';
import { DeletionStore } from './deletion.store.js';
import { Dependents } from './feature-hooks.js';

/** Our choice: a repeated DELETE of a document succeeds for this long. Apps written for Inrupt's server rely on it. */
const REPEATABLE_FOR_MS = 10 * 60_000;

/** It takes Read to learn that a resource is missing, or whether a container is empty. */
function modesFor({ path, resource }: Located): AccessMode[] {
  if (!resource) return ['read'];
  return isContainerPath(path) ? ['read', 'write'] : ['write'];
}

/** Solid Protocol, Deleting Resources. */
@Injectable()
export class Deleting {
  constructor(
    private readonly finder: Finder,
    private readonly permissions: Permissions,
    private readonly writer: PodWriter,
    private readonly dependents: Dependents,
    private readonly deletions: DeletionStore,
    private readonly clock: Clock,
  ) {}

  delete(caller: Caller, address: Address, conditions: Conditions): Promise<void> {
    const { tenant } = caller;
    return untilCurrent(async () => {
      const located = await this.locate(tenant, address);
      const { pod, path, resource } = located;
      const { target, above } = await this.permissions.decideWrite(caller, located, true);
      const actor = this.permissions.check(caller, located, target, modesFor(located));
      if (!resource) {
        const mayWrite = [target, ...above.slice(-1)].every(({ modes }) => modes.includes('write'));
        const since = new Date(this.clock.now().getTime() - REPEATABLE_FOR_MS);
        if (!mayWrite || !(await this.deletions.wasDeletedSince(tenant.id, pod.id, path, since))) throw notFound();
        return checkWriteConditions(conditions, undefined);
      }
      for (const parent of above) this.permissions.check(caller, located, parent, ['write']);
      if (path === ROOT_PATH) throw notAllowed(methodsAt(located), 'The root of a pod cannot be deleted.');
      checkNotView(located);
      await this.dependents.checkNoneFrom(tenant, pod.id, resource.id);
      await this.writer.change(tenant, located, {}, (draft) => {
        if (draft.get(path)?.memberCount) throw new Problem('conflict', 'Delete the members of this container first.');
        checkWriteConditions(conditions, draft.get(path));
        draft.remove(actor, path);
      });
    });
  }

  /** Inrupt's Java client deletes a container by its URL without the final slash. */
  private async locate(tenant: Tenant, address: Address): Promise<Located> {
    const located = await this.finder.locate(tenant, address);
    if (located.resource || isContainerPath(address.path)) return located;
    const twin = await this.finder.locate(tenant, { ...address, path: slashTwinOf(address.path) });
    return twin.resource ? twin : located;
  }
}
