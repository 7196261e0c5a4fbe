import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { backgroundCaller } from '@podstead/service-contracts';
import { Clock, Jobs, Tenants } from '@podstead/service-runtime';
import { changeFacts } from '../model/credential-events.js';
import { CredentialStore } from '../store/credential-store.js';

const CHECK_EVERY_MS = 2000;
const BATCH_SIZE = 200;

/** Announces each expiry once. Access ends at the expiry itself, whether or not this has run. */
@Injectable()
export class Expiry implements OnModuleInit {
  constructor(
    private readonly store: CredentialStore,
    private readonly tenants: Tenants,
    private readonly outbox: Outbox,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  onModuleInit(): void {
    const job = this.jobs.every('expire-credentials', CHECK_EVERY_MS, async () => {
      if ((await this.expireSome()) === BATCH_SIZE) job.wake();
    });
  }

  private async expireSome(): Promise<number> {
    const due = await this.store.dueToExpire(this.clock.now().getTime(), BATCH_SIZE);
    for (const id of new Set(due.map(({ tenant }) => tenant))) {
      const caller = backgroundCaller(await this.tenants.byId(id));
      const changes = due
        .filter(({ tenant }) => tenant === id)
        .map((record) => ({ record, event: this.outbox.event(caller, changeFacts(caller.tenant, record, 'expired')) }));
      await this.store.expire(id, changes);
    }
    return due.length;
  }
}
