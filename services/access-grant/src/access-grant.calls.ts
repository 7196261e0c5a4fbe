import { Injectable } from '@nestjs/common';
import { parseDraft } from '@podstead/credentials';
import type {
  AccessGrantApi,
  ActiveGrant,
  AgentCaller,
  Caller,
  CredentialDraft,
  CredentialList,
  CredentialListing,
  CredentialSelection,
  ErasureStep,
  IssuedCredential,
  RecipientList,
  RecipientListing,
  Verification,
} from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { Erasure } from './erasure.js';
import { Issuer } from './issuing/issuer.js';
import { credentialUrl, issuedCredentialOf } from './model/credential-record.js';
import { CredentialLists } from './querying/credential-lists.js';
import { CredentialReader } from './querying/credential-reader.js';
import { Revocation } from './status/revocation.js';
import { GrantsInForce } from './verifying/grants-in-force.js';
import { Verifier } from './verifying/verifier.js';

/** What the other services may ask. */
@Injectable()
export class AccessGrantCalls implements AccessGrantApi {
  constructor(
    private readonly grantsInForce: GrantsInForce,
    private readonly issuer: Issuer,
    private readonly reader: CredentialReader,
    private readonly lists: CredentialLists,
    private readonly verifier: Verifier,
    private readonly revocation: Revocation,
    private readonly erasure: Erasure,
    private readonly clock: Clock,
  ) {}

  activeGrants({ tenant }: Caller, { ids }: { ids: readonly string[] }): Promise<ActiveGrant[]> {
    return this.grantsInForce.among(tenant, ids);
  }

  acceptPresented(caller: Caller, { credential }: { credential: unknown }): Promise<ActiveGrant> {
    return this.grantsInForce.accept(caller, credential);
  }

  async issueCredential(caller: AgentCaller, draft: CredentialDraft): Promise<IssuedCredential> {
    return issuedCredentialOf(
      caller.tenant,
      await this.issuer.issue(caller, parseDraft(draft), draft.uuid),
      this.now(),
    );
  }

  async readCredential(caller: AgentCaller, { id }: { id: string }): Promise<IssuedCredential> {
    return issuedCredentialOf(caller.tenant, await this.reader.read(caller, id), this.now());
  }

  listCredentials(caller: AgentCaller, listing: CredentialListing): Promise<CredentialList> {
    return this.lists.credentials(caller, listing);
  }

  listRecipients(caller: AgentCaller, listing: RecipientListing): Promise<RecipientList> {
    return this.lists.recipients(caller, listing);
  }

  verifyCredential(caller: Caller, { credential }: { credential: unknown }): Promise<Verification> {
    return this.verifier.verify(caller, [credential]);
  }

  async revokeCredentials(caller: AgentCaller, selection: CredentialSelection): Promise<string[]> {
    const records = await this.revocation.ownCredentials(caller, selection);
    await this.revocation.revoke(caller, records);
    return [...new Set(records.map(({ uuid }) => credentialUrl(caller.tenant, uuid)))];
  }

  async deleteCredentials(caller: AgentCaller, selection: CredentialSelection): Promise<void> {
    await this.revocation.delete(caller, await this.revocation.ownCredentials(caller, selection));
  }

  erase(caller: Caller, step: ErasureStep): Promise<{ done: boolean }> {
    return this.erasure.erase(caller, step);
  }

  private now(): number {
    return this.clock.now().getTime();
  }
}
