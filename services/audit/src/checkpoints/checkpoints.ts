import { Inject, Injectable } from '@nestjs/common';
import type { TenantId } from '@podstead/identifiers';
import { Logger } from '@podstead/logging';
import type { AuditCheckpoint } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { Chains } from '../trail/chains.js';
import { AuditKeys } from '../trail/keys.js';
import { Anchors } from './anchors.js';
import { signCheckpoint, stillHolds } from './checkpoint.js';

@Injectable()
export class Checkpoints {
  constructor(
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
    private readonly anchors: Anchors,
    private readonly clock: Clock,
    @Inject(Logger) private readonly logger: Logger,
  ) {}

  async signAll(): Promise<void> {
    for (const tenant of await this.chains.grownSinceCheckpoint()) {
      try {
        const checkpoint = await this.sign(tenant);
        if (checkpoint) await this.anchor(tenant, checkpoint);
      } catch (err) {
        this.logger.error({ err, tenant }, 'The audit trail could not be given a checkpoint and its anchor.');
      }
    }
  }

  /** Nothing if another replica was quicker. */
  private sign(tenant: TenantId): Promise<AuditCheckpoint | undefined> {
    return this.chains.change(tenant, async (query, { position, hash, checkpoint, checkpointPosition }) => {
      if (position <= checkpointPosition) return undefined;
      const [number, at] = [checkpoint + 1, this.clock.now().toISOString()];
      const signed = signCheckpoint({ number, position, hash, at }, this.keys.of(tenant).current);
      await query(
        `with moved as (update chains set checkpoint = $2, checkpoint_position = $3 where tenant = $1)
         insert into checkpoints (tenant, number, position, hash, at, key_id, signature)
         values ($1, $2, $3, $4, $5, $6, $7)`,
        ...[number, position, hash, at, signed.keyId, signed.signature],
      );
      return signed;
    });
  }

  /** An anchor that the database has lost is the evidence of that, so it stays. */
  private async anchor(tenant: TenantId, checkpoint: AuditCheckpoint): Promise<void> {
    const anchor = await this.anchors.read(tenant);
    if (anchor && !(await stillHolds(this.chains.reader(tenant), anchor, this.keys.of(tenant)))) {
      this.logger.error({ tenant }, 'The audit trail has lost its anchored checkpoint. Run "podstead audit verify".');
    } else if (!anchor || anchor.at <= checkpoint.at) {
      await this.anchors.write(tenant, checkpoint);
    }
  }
}
