import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { Problem } from '@podstead/problems';
import { isCredentialUuid, type AgentCaller, type CredentialFilter } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { usageFacts } from '../model/credential-events.js';
import { issuerOf, partiesOf, uuidOf, type StoredCredential } from '../model/credential-record.js';
import { CredentialStore, type Search } from '../store/credential-store.js';
import { readPage, type Page, type Paging } from './paging.js';
import { searchFor } from './search.js';

/** Shows credentials to their parties. */
@Injectable()
export class CredentialReader {
  constructor(
    private readonly store: CredentialStore,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** `id` is a URL or a UUID. A stranger is not told that the credential exists. */
  async visible({ tenant, agent }: AgentCaller, id: string): Promise<StoredCredential> {
    const uuid = uuidOf(tenant, id) ?? id;
    const [found] = isCredentialUuid(uuid) ? await this.store.find(tenant.id, [uuid]) : [];
    // A request that names nobody is for whoever is given its URL.
    if (found && (found.terms.recipients.length === 0 || partiesOf(found).includes(agent.webId))) return found;
    throw new Problem('not-found', 'There is no such credential.');
  }

  async read(caller: AgentCaller, id: string): Promise<StoredCredential> {
    const credential = await this.visible(caller, id);
    this.outbox.note(caller, usageFacts(caller.tenant, credential, 'read'));
    return credential;
  }

  query(caller: AgentCaller, query: CredentialFilter & Paging): Promise<Page> {
    return readPage(this.store, this.beginSearch(caller, query), query);
  }

  /** Every search is audited. */
  beginSearch(caller: AgentCaller, filter: CredentialFilter): Search {
    this.outbox.note(caller, { name: 'access-grant-queried', object: `${issuerOf(caller.tenant)}/query` });
    return searchFor(caller, filter, this.clock.now().getTime());
  }
}
