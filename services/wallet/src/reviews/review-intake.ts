import { Injectable } from '@nestjs/common';
import { Database } from '@podstead/database';
import type { AccountName, TenantId } from '@podstead/identifiers';
import { Logger } from '@podstead/logging';
import { backgroundCaller, type CredentialEventDetail, type PlatformEvent } from '@podstead/service-contracts';
import { Clock, Jobs, Tenants, type Job } from '@podstead/service-runtime';
import { sql } from 'kysely';
import { OrganizationStore } from '../records/organization.store.js';
import type { WalletTables } from '../schema/tables.js';
import { Approvals, RETRY_AFTER_MS } from './approvals.js';

type CredentialEvent = PlatformEvent<CredentialEventDetail> & { readonly detail: CredentialEventDetail };

interface DueReview {
  readonly tenant: TenantId;
  readonly organization: AccountName;
  readonly request: string;
}

const LOOK_EVERY_MS = 2000;
const BATCH_SIZE = 20;

/** Notices the requests that are addressed to organizations, and moves on those that are due. */
@Injectable()
export class ReviewIntake {
  private readonly job: Job;

  constructor(
    private readonly database: Database<WalletTables>,
    private readonly store: OrganizationStore,
    private readonly approvals: Approvals,
    private readonly tenants: Tenants,
    private readonly clock: Clock,
    private readonly logger: Logger,
    jobs: Jobs,
  ) {
    this.job = jobs.every('advance-reviews', LOOK_EVERY_MS, () => this.advanceDue());
  }

  wake(): void {
    this.job.wake();
  }

  async take(events: readonly CredentialEvent[]): Promise<void> {
    const requests = events
      .filter(({ name }) => name.startsWith('access-request-'))
      .map(({ tenant, name, object, at, detail }) => {
        const request = object.slice(object.lastIndexOf('/') + 1);
        return { tenant, name, request, at, creator: detail.creator, recipient: detail.recipients[0] };
      });
    if (requests.length === 0) return;
    const now = this.clock.now();
    const { rows } = await sql`
      with heard as (
        select e.*, o.name as organization
        from json_to_recordset(${JSON.stringify(requests)})
          as e(tenant text, name text, request uuid, at timestamptz, creator text, recipient text)
        join organizations o on o.tenant = e.tenant and o.web_id = e.recipient
      ), opened as (
        insert into reviews (tenant, organization, request, requester, received_at, due_at)
        select tenant, organization, request, creator, at, ${now} from heard where name = 'access-request-created'
        on conflict do nothing
      ), ended as (
        update reviews r set due_at = ${now} from heard h
        where (r.tenant, r.organization, r.request) = (h.tenant, h.organization, h.request)
          and h.name <> 'access-request-created' and r.decision is null
      )
      select from heard limit 1
    `.execute(this.database);
    if (rows.length > 0) this.wake();
  }

  private async advanceDue(): Promise<void> {
    const now = this.clock.now();
    const { rows } = await sql<DueReview>`
      update reviews set due_at = ${new Date(now.getTime() + RETRY_AFTER_MS)}
      where (tenant, organization, request) in (
        select tenant, organization, request from reviews where due_at <= ${now}
        order by due_at limit ${BATCH_SIZE} for update skip locked
      )
      returning tenant, organization, request
    `.execute(this.database);
    for (const due of rows) {
      await this.advance(due).catch((err: unknown) =>
        this.logger.warn(
          { err, ...due },
          'A request to an organization could not be answered. It will be tried again.',
        ),
      );
    }
    if (rows.length === BATCH_SIZE) this.wake();
  }

  private async advance({ tenant, organization: name, request }: DueReview): Promise<void> {
    const caller = backgroundCaller(await this.tenants.byId(tenant));
    const organization = caller.tenant.suspended ? undefined : await this.store.find(caller, name);
    if (organization) await this.approvals.advance(caller, organization, request);
  }
}
