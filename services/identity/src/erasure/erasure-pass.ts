import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { DeadLetters } from '@podstead/events';
import type { AccountName } from '@podstead/identifiers';
import {
  AccessGrantApi,
  AuditApi,
  AuthorizationApi,
  NotificationApi,
  StorageApi,
  WalletApi,
  type Caller,
  type ErasingApi,
  type ErasureStep,
} from '@podstead/service-contracts';
import { TenantChanges } from '../tenants/tenant-changes.js';
import { TenantStore } from '../tenants/tenant.store.js';
import { closeAccount, type PurgeTables } from './purges.js';

type Pods = ErasureStep['pods'];

export interface PassOptions {
  readonly name: AccountName;
  readonly pods: Pods;
  readonly batchSize: number;
  readonly isLast: boolean;
  /** Called before each batch, to keep the pods that are known so far. It throws if the pass must stop. */
  readonly checkpoint: (pods: Pods) => Promise<void>;
}

/** Asks each service in turn to erase a person. */
@Injectable()
export class ErasurePass {
  private readonly services: readonly ErasingApi[];

  constructor(
    wallet: WalletApi,
    notification: NotificationApi,
    grants: AccessGrantApi,
    authorization: AuthorizationApi,
    private readonly storage: StorageApi,
    private readonly audit: AuditApi,
    private readonly database: Database<PurgeTables>,
    private readonly deadLetters: DeadLetters,
    private readonly tenants: TenantStore,
    private readonly tenantChanges: TenantChanges,
  ) {
    this.services = [wallet, notification, grants, authorization, storage];
  }

  async run(caller: Caller, { name, pods: noted, batchSize, isLast, checkpoint }: PassOptions): Promise<void> {
    const webId = caller.tenant.webId(name);
    const pods = new Map(noted.map((pod) => [pod.id, pod]));
    await this.eraseHere(caller, name);
    // Audit hears of the others' erasing, so it goes last.
    for (const service of isLast ? [...this.services, this.audit] : this.services) {
      for (let done = false; !done;) {
        // A token that is still accepted may have made another pod.
        for (const { id, url } of await this.storage.podsOf(caller, { owner: webId })) pods.set(id, { id, url });
        await checkpoint([...pods.values()]);
        ({ done } = await service.erase(caller, { webId, pods: [...pods.values()], batchSize }));
      }
    }
  }

  private async eraseHere(caller: Caller, name: AccountName): Promise<void> {
    const { tenant } = caller;
    const webId = tenant.webId(name);
    await closeAccount(this.database, tenant, name);
    await this.deadLetters.forget(tenant.id, webId);

    const record = await this.tenants.find({ id: tenant.id });
    if (record?.overrides.administrators === undefined) return;
    const before = this.tenantChanges.check(record).settings.administrators;
    const administrators = before.filter((each) => each !== webId);
    if (administrators.length < before.length)
      await this.tenantChanges.update(caller, tenant.id, { overrides: { administrators } });
  }
}
