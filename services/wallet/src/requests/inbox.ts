import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import { Problem } from '@podstead/problems';
import {
  AccessGrantApi,
  StorageApi,
  type AgentCaller,
  type CredentialDraft,
  type CredentialList,
  type CredentialListing,
  type CredentialSummary,
  type IssuedCredential,
} from '@podstead/service-contracts';
import { Clock, Jobs } from '@podstead/service-runtime';
import { hash } from 'node:crypto';
import { narrow, requireWithin, resourceOfTemplate, type Narrowing } from '../model/terms.js';
import type { WalletTables } from '../schema/tables.js';
import { denialDraft, findCredential, grantDraft, noSuchRequest, requirePending, waitingFor } from './credentials.js';

const FORGET_EVERY_MS = 3_600_000;

/** The same for every answer of one person to one request (RFC 9562 version 8), so a double click issues one. */
function answerUuid({ agent }: AgentCaller, { id }: CredentialSummary): string {
  return hash('sha256', `${agent.webId} ${id}`).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

function withResources<Request extends CredentialSummary>(request: Request, pod: string | undefined): Request {
  if (request.templates.length === 0 || pod === undefined) return request;
  const expanded = request.templates.flatMap((template) => resourceOfTemplate(template, pod) ?? []);
  return { ...request, resources: [...request.resources, ...expanded] };
}

/** The requests that are addressed to a person. The grant service holds them, whether or not the pod has a copy. */
@Injectable()
export class Inbox {
  constructor(
    private readonly database: Database<WalletTables>,
    private readonly credentials: AccessGrantApi,
    private readonly storage: StorageApi,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('forget-discarded-requests', FORGET_EVERY_MS, () =>
      database.deleteFrom('discarded_requests').where('expires_at', '<', clock.now()).execute(),
    );
  }

  async pending(caller: AgentCaller, paging: Pick<CredentialListing, 'cursor' | 'limit'>): Promise<CredentialList> {
    const [except, pod] = await Promise.all([this.discarded(caller), this.firstPod(caller)]);
    const page = await this.credentials.listCredentials(caller, {
      ...waitingFor(caller.agent.webId),
      ...paging,
      except,
    });
    return { ...page, items: page.items.map((request) => withResources(request, pod)) };
  }

  /** In any state. It may also be a templated request to whoever has its URL. */
  async read(caller: AgentCaller, uuid: string): Promise<IssuedCredential> {
    const request = await findCredential(this.credentials, caller, uuid);
    if (request?.kind !== 'request') throw noSuchRequest(uuid);
    const isToAnyone = request.recipients.length === 0;
    if (!isToAnyone && !request.recipients.includes(caller.agent.webId)) throw noSuchRequest(uuid);
    // That someone else has answered it does not settle it for this person.
    const isOpen = isToAnyone && (request.status === 'Granted' || request.status === 'Denied');
    return withResources(isOpen ? { ...request, status: 'Pending' } : request, await this.firstPod(caller));
  }

  /** Only while it is in the inbox. */
  async readWaiting(caller: AgentCaller, uuid: string): Promise<IssuedCredential> {
    const request = await this.read(caller, uuid);
    if (request.status !== 'Pending' || (await this.discarded(caller)).includes(uuid)) throw noSuchRequest(uuid);
    return request;
  }

  async approve(caller: AgentCaller, uuid: string, narrowing: Narrowing): Promise<IssuedCredential> {
    const request = await this.read(caller, uuid);
    requirePending(request);
    requireWithin(request, narrowing, this.clock.now());
    if (request.resources.length === 0) {
      throw new Problem('unprocessable', "The request's URL templates name nothing in your pod.");
    }
    return this.issue(caller, grantDraft(request, answerUuid(caller, request), narrow(request, [narrowing])));
  }

  async deny(caller: AgentCaller, uuid: string): Promise<IssuedCredential> {
    const request = await this.read(caller, uuid);
    requirePending(request);
    const pod = (await this.firstPod(caller)) ?? caller.agent.webId;
    return this.issue(caller, denialDraft(request, answerUuid(caller, request), pod));
  }

  /** The requester is not told. */
  async discard(caller: AgentCaller, uuid: string): Promise<void> {
    const { expiresAt } = await this.readWaiting(caller, uuid);
    await this.database
      .insertInto('discarded_requests')
      .values({ tenant: caller.tenant.id, owner: caller.agent.webId, request: uuid, expires_at: new Date(expiresAt) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  private async issue(caller: AgentCaller, draft: CredentialDraft): Promise<IssuedCredential> {
    const answer = await this.credentials.issueCredential(caller, draft);
    if (answer.kind === draft.kind && answer.status !== 'Revoked') return answer;
    throw new Problem('conflict', `You have already answered the request, with a ${answer.kind}.`);
  }

  private async discarded({ tenant, agent }: AgentCaller): Promise<string[]> {
    const rows = await this.database
      .selectFrom('discarded_requests')
      .select('request')
      .where((row) => row.and({ tenant: tenant.id, owner: agent.webId }))
      .execute();
    return rows.map(({ request }) => request);
  }

  private async firstPod(caller: AgentCaller): Promise<string | undefined> {
    return (await this.storage.podsOf(caller, { owner: caller.agent.webId }))[0]?.url;
  }
}
