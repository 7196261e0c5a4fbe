import { Get, Post } from '@nestjs/common';
import { Logger } from '@podstead/logging';
import { OutboundHttp } from '@podstead/outbound-http';
import { errorMessage, Problem } from '@podstead/problems';
import { Access, CurrentSession } from '@podstead/service-runtime';
import { CurrentVisit, MAYBE_SIGNED_IN, PageController } from '../pages/page-routes.js';
import { nextPath, Visit } from '../pages/visit.js';
import { RecordStore } from '../records/record.store.js';
import { digestOf, newSecret } from '../secrets/secrets.js';
import { Sessions, type Session } from '../sessions/sessions.js';
import { signInPage, upstreamLabel } from '../sign-in/sign-in.pages.js';
import { UpstreamAccounts } from './upstream-accounts.js';
import type { UpstreamClient, UpstreamProvider, UpstreamRequest } from './upstream-client.js';

const MODEL = 'UpstreamLogin';
const LIFETIME_MS = 15 * 60_000;

/** Only the browser that left can come back with this state. */
const idOf = (visit: Visit, state: string): string => digestOf(`${visit.formToken()} ${state}`);

function providerOf({ tenant, text }: Visit): UpstreamProvider {
  if (!tenant.settings.upstreamProvider) throw new Problem('not-found', text.expired);
  return tenant.settings.upstreamProvider;
}

@Access('public')
@PageController('account/upstream')
export class UpstreamController {
  constructor(
    private readonly records: RecordStore,
    private readonly sessions: Sessions,
    private readonly accounts: UpstreamAccounts,
    private readonly outbound: OutboundHttp,
    private readonly logger: Logger,
  ) {}

  @Post()
  @Access(MAYBE_SIGNED_IN)
  async leave(@CurrentVisit() visit: Visit, @CurrentSession() session: Session | undefined): Promise<void> {
    const next = nextPath(await visit.form());
    // Someone who is signed in comes here only to show who they are again, or to become someone else.
    const fresh = session !== undefined;
    const request = { state: newSecret(), nonce: newSecret(), codeVerifier: newSecret(), fresh };
    const url = await this.ask(visit, next, (client) => client.authorizationUrl(request));
    if (url === undefined) return;
    await this.records.save(
      visit.tenant,
      MODEL,
      idOf(visit, request.state),
      { upstream: request, returnTo: next },
      LIFETIME_MS,
    );
    visit.redirect(url);
  }

  @Get('callback')
  async comeBack(@CurrentVisit() visit: Visit): Promise<void> {
    const { tenant } = visit;
    const id = idOf(visit, visit.query.state ?? '');
    const pending = await this.records.find(tenant, MODEL, id);
    if (!pending || !(await this.records.consume(tenant, MODEL, id)))
      throw new Problem('bad-request', visit.text.authorizationExpired);
    const request = pending.upstream as UpstreamRequest;
    const next = nextPath({ next: pending.returnTo });

    const claims = await this.ask(visit, next, (client) => client.claimsOf(visit.url, request));
    if (!claims) return;
    const webId = await this.accounts.webIdOf(visit.caller, claims, providerOf(visit).nameClaim);
    await this.sessions.start(visit, webId, { proven: request.fresh });
    visit.redirect(next);
  }

  /** After a failure it has shown the sign-in page again, and gives nothing. */
  private async ask<Answer>(
    visit: Visit,
    next: string,
    question: (client: UpstreamClient) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const { tenant, text } = visit;
    const provider = providerOf(visit);
    try {
      const { UpstreamClient } = await import('./upstream-client.js');
      return await question(await UpstreamClient.discover(this.outbound, tenant, provider));
    } catch (error) {
      // Not the whole error, which may hold the provider's tokens.
      const { cause, error: code } = error as { cause?: unknown; error?: unknown };
      const reasons = { err: errorMessage(error), cause: cause instanceof Error ? cause.message : code };
      this.logger.warn({ ...reasons, tenant: tenant.id }, 'A login at the upstream provider failed.');
      const mistake = {
        status: code === 'access_denied' ? 403 : 502,
        message: text.upstreamFailed(upstreamLabel(tenant) ?? ''),
      };
      visit.show(signInPage(visit, { next }, mistake), mistake.status);
      return undefined;
    }
  }
}
