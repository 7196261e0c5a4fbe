import { Injectable } from '@nestjs/common';
import { DeadLetters } from '@podstead/events';
import type { Caller, ErasureStep } from '@podstead/service-contracts';
import { mentionKey } from './model/lookup-keys.js';
import { Revocation } from './status/revocation.js';
import { CredentialStore } from './store/credential-store.js';

const MAX_BATCH_SIZE = 1000;

/** Revokes, then deletes, every credential that names a person or one of their pods, whoever issued it. */
@Injectable()
export class Erasure {
  constructor(
    private readonly store: CredentialStore,
    private readonly revocation: Revocation,
    private readonly deadLetters: DeadLetters,
  ) {}

  async erase(caller: Caller, { webId, pods, batchSize }: ErasureStep): Promise<{ done: boolean }> {
    const tenant = caller.tenant.id;
    const window = { towards: 'older', limit: Math.min(batchSize, MAX_BATCH_SIZE) } as const;
    for (const mention of [webId, ...pods.map(({ url }) => url)]) {
      const records = await this.store.search({ tenant, key: mentionKey(mention) }, window);
      if (records.length === 0) continue;
      await this.revocation.delete(caller, records);
      return { done: false };
    }
    await this.deadLetters.forget(tenant, webId);
    return { done: true };
  }
}
