import { Injectable } from '@nestjs/common';
import { unsignedCredential, type Submission } from '@podstead/credentials';
import { Outbox } from '@podstead/events';
import { Problem } from '@podstead/problems';
import { isCredentialUuid, type AgentCaller } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { randomUUID } from 'node:crypto';
import { requireAllowedClient } from '../clients/client-check.js';
import { Proofs } from '../keys/proofs.js';
import { SigningKeys } from '../keys/signing-keys.js';
import { changeFacts } from '../model/credential-events.js';
import {
  credentialUrl,
  issuerOf,
  uuidOf,
  type CredentialRecord,
  type StoredCredential,
} from '../model/credential-record.js';
import { newRecord } from '../model/new-record.js';
import { StatusLists, statusListUrl } from '../status/status-lists.js';
import { CredentialStore } from '../store/credential-store.js';
import { mayAnswer, verifiedRequestRefusal } from './request-check.js';

/** Anyone may have a grant signed for any URL. Whether the grantor controls the resource is decided at each use. */
@Injectable()
export class Issuer {
  constructor(
    private readonly store: CredentialStore,
    private readonly statusLists: StatusLists,
    private readonly keys: SigningKeys,
    private readonly proofs: Proofs,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  /** With a `chosenUuid`, a repeated call gets the credential of the first. */
  async issue(caller: AgentCaller, submission: Submission, chosenUuid?: string): Promise<StoredCredential> {
    const { tenant } = caller;
    requireAllowedClient(this.outbox, caller, submission.terms.kind);
    const earlier = chosenUuid === undefined ? undefined : await this.issuedBefore(caller, chosenUuid);
    if (earlier) return earlier;

    const uuid = chosenUuid ?? randomUUID();
    const now = this.clock.now().getTime();
    const draft = newRecord(caller, submission, { uuid, now });
    const settles = await this.answeredRequest(caller, submission, now);
    const [slot, key] = await Promise.all([this.statusLists.nextSlot(tenant), this.keys.current(tenant)]);
    const record = { ...draft, ...slot };
    const unsigned = unsignedCredential(submission, {
      ...record,
      id: credentialUrl(tenant, uuid),
      issuer: issuerOf(tenant),
      statusListUrl: statusListUrl(tenant, slot.statusList),
    });
    const credential = { ...record, document: await this.proofs.sign(caller, unsigned, key) };

    const event = this.outbox.event(caller, changeFacts(tenant, record, 'created'));
    if (await this.store.add({ credential, event, settles })) return credential;
    const winner = await this.issuedBefore(caller, uuid);
    if (!winner) throw new Problem('conflict', 'A credential with this UUID has been issued before.');
    return winner;
  }

  private async issuedBefore({ tenant, agent }: AgentCaller, uuid: string): Promise<StoredCredential | undefined> {
    if (!isCredentialUuid(uuid)) throw new Problem('bad-request', 'A credential is named by a UUID in lower case.');
    return (await this.store.find(tenant.id, [uuid])).find(({ creator }) => creator === agent.webId);
  }

  private async answeredRequest(
    { tenant, agent }: AgentCaller,
    { terms, verifyRequest }: Submission,
    now: number,
  ): Promise<CredentialRecord | undefined> {
    const uuid = uuidOf(tenant, terms.request);
    const [request] = uuid === undefined ? [] : await this.store.find(tenant.id, [uuid]);
    const refusal = verifyRequest ? verifiedRequestRefusal(terms, request, { agent: agent.webId, now }) : undefined;
    if (refusal !== undefined) throw new Problem('bad-request', `The request cannot be answered this way: ${refusal}.`);
    return request && mayAnswer(request, agent.webId) ? request : undefined;
  }
}
