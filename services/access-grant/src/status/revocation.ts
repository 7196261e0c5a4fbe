import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { Problem } from '@podstead/problems';
import { isCredentialUuid, type AgentCaller, type Caller, type CredentialSelection } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { requireAllowedClient } from '../clients/client-check.js';
import { changeFacts, usageFacts } from '../model/credential-events.js';
import { uuidOf, type CredentialRecord } from '../model/credential-record.js';
import { CredentialStore } from '../store/credential-store.js';

const MAX_SELECTION = 1000;

@Injectable()
export class Revocation {
  constructor(
    private readonly store: CredentialStore,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** The selected credentials, if the caller created every one of them and their app may revoke them. */
  async ownCredentials(caller: AgentCaller, { ids, kind }: CredentialSelection): Promise<CredentialRecord[]> {
    const { tenant, agent } = caller;
    if (ids.length > MAX_SELECTION) {
      throw new Problem('bad-request', `At most ${MAX_SELECTION} credentials can be revoked at once.`);
    }
    const uuids = ids.map((id) => uuidOf(tenant, id) ?? id);
    const found = await this.store.find(tenant.id, uuids.filter(isCredentialUuid));
    const own = found.filter(({ creator, terms }) => creator === agent.webId && terms.kind === (kind ?? terms.kind));
    const ownUuids = new Set<string | undefined>(own.map(({ uuid }) => uuid));
    const unknown = ids.filter((_, index) => !ownUuids.has(uuids[index]));
    if (unknown.length > 0) {
      const named = unknown.slice(0, 5).map((id) => id.slice(0, 200));
      const detail = `Nothing was changed. You have issued no such ${kind ?? 'credential'}: ${named.join(', ')}.`;
      throw new Problem('not-found', detail, { extensions: { unknown } });
    }
    for (const each of new Set(own.map(({ terms }) => terms.kind))) requireAllowedClient(this.outbox, caller, each);
    return own;
  }

  async revoke(caller: Caller, records: readonly CredentialRecord[]): Promise<void> {
    const changes = records.map((record) => ({
      record,
      event: this.outbox.event(caller, changeFacts(caller.tenant, record, 'revoked')),
    }));
    await this.store.revoke(caller.tenant.id, changes, this.clock.now().getTime());
  }

  /** Revokes first, so that no copy of a deleted credential looks alive. */
  async delete(caller: Caller, records: readonly CredentialRecord[]): Promise<void> {
    await this.revoke(caller, records);
    await this.store.remove(caller.tenant.id, records);
    for (const record of records) this.outbox.note(caller, usageFacts(caller.tenant, record, 'deleted'));
  }
}
