import { Inject, Injectable } from '@nestjs/common';
import { Settings } from '@podstead/config';
import type { Tenant } from '@podstead/service-contracts';
import { Clock, Tenants } from '@podstead/service-runtime';
import { Chains } from '../trail/chains.js';
import { AuditKeys } from '../trail/keys.js';
import { dayOf } from '../trail/tallies.js';
import { openingFor, SELECT_CHECKPOINTS, type StoredCheckpoint } from './checkpoint.js';

const CHECKPOINTS_PER_STEP = 10;

/**
 * Removes the oldest part of each trail, in whole days. It goes by the signed time of a checkpoint, so nobody can have
 * records removed by making them look old.
 */
@Injectable()
export class Retention {
  constructor(
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
    private readonly tenants: Tenants,
    private readonly clock: Clock,
    @Inject(Settings) private readonly settings: Settings,
  ) {}

  async applyToAll(signal: AbortSignal): Promise<void> {
    for (const tenant of await this.tenants.all()) await this.apply(tenant, signal);
  }

  private async apply({ id, settings }: Tenant, signal: AbortSignal): Promise<void> {
    const retention = Math.max(settings.auditRetention, this.settings.auditMinimumRetention);
    const firstKeptDay = dayOf(new Date(Math.max(this.clock.now().getTime() - retention, 0)).toISOString());
    const query = this.chains.reader(id);
    for (let after = 0; !signal.aborted;) {
      const oldest = await query<StoredCheckpoint>(
        `${SELECT_CHECKPOINTS} and number > $2 and opening is null order by number limit ${CHECKPOINTS_PER_STEP}`,
        after,
      );
      const last = oldest.findLast(({ at }) => at < firstKeptDay);
      if (!last) return;
      // First, since an erasure finds a person's tallies through the records.
      if (after === 0) await query('delete from tallies where tenant = $1 and day < $2', firstKeptDay);
      after = last.number;
      const opening = openingFor(last, this.keys.of(id));
      if (opening === undefined) continue;
      await this.chains.change(id, (change) =>
        change(
          `with old_records as (delete from records where tenant = $1 and position <= $3),
                old_checkpoints as (delete from checkpoints where tenant = $1 and number < $2)
           update checkpoints set opening = $4 where tenant = $1 and number = $2`,
          ...[last.number, last.position, opening],
        ),
      );
    }
  }
}
