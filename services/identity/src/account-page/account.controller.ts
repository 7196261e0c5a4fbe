import { Get, Post } from '@nestjs/common';
import { isHttpUrl, isLoopbackHost } from '@podstead/identifiers';
import { Access, CurrentSession } from '@podstead/service-runtime';
import { PasswordChanges } from '../accounts/password-changes.js';
import { isAcceptablePassword } from '../accounts/passwords.js';
import { ClientCredentials, MAX_CREDENTIALS } from '../clients/client-credentials.js';
import { Consents } from '../consents/consents.js';
import { badNewPassword, type Mistake } from '../pages/forms.js';
import { CurrentVisit, PageController, SIGNED_IN } from '../pages/page-routes.js';
import { Visit } from '../pages/visit.js';
import { ProfileEditor } from '../profiles/profile-editor.js';
import { issuersIn, storagesIn } from '../profiles/profile-rules.js';
import { Sessions, type Session } from '../sessions/sessions.js';
import { PasswordCheck } from '../sign-in/password-check.js';
import { accountPage, MAX_LABEL_LENGTH, newCredentialsPage } from './account.page.js';

const MAX_OTHER_ISSUERS = 10;

function otherIssuersOf({ account, caller }: Session): string[] {
  return issuersIn(account.profile, caller.agent.webId).filter((issuer) => issuer !== caller.tenant.origins.identity);
}

/** It goes into a `Link` header, so it must be short and in ASCII. */
function isIssuerUrl(url: string): boolean {
  return (
    /^[!-~]{1,200}$/.test(url) && isHttpUrl(url) && (url.startsWith('https:') || isLoopbackHost(new URL(url).hostname))
  );
}

@Access(SIGNED_IN)
@PageController('account')
export class AccountController {
  constructor(
    private readonly sessions: Sessions,
    private readonly consents: Consents,
    private readonly credentials: ClientCredentials,
    private readonly passwordCheck: PasswordCheck,
    private readonly passwords: PasswordChanges,
    private readonly profiles: ProfileEditor,
  ) {}

  @Get()
  overview(@CurrentVisit() visit: Visit, @CurrentSession() session: Session): Promise<void> {
    return this.show(visit, session);
  }

  /** The addresses that forms leave in the browser's history. */
  @Get(['password', 'credentials', 'issuers', 'logout'])
  @Access('public')
  toOverview(@CurrentVisit() visit: Visit): void {
    visit.redirect('/account');
  }

  @Post('password')
  async changePassword(@CurrentVisit() visit: Visit, @CurrentSession() session: Session): Promise<void> {
    const { current = '', password = '' } = await visit.form();
    const { account, caller } = session;
    if (!isAcceptablePassword(password)) return this.show(visit, session, badNewPassword(visit));
    const wrong = { status: 400, field: 'current', message: visit.text.wrongPassword };
    const outcome = await this.passwordCheck.check(visit, account.name, current, wrong);
    if ('status' in outcome) return this.show(visit, session, outcome);
    await this.passwords.change(caller, account.name, password);
    await this.sessions.start(visit, caller.agent.webId, { proven: true });
    visit.redirect('/account?done=password');
  }

  @Post('apps/disconnect')
  async disconnect(@CurrentVisit() visit: Visit, @CurrentSession() { caller }: Session): Promise<void> {
    const { clientId = '' } = await visit.form();
    await this.consents.withdraw(caller, clientId);
    visit.redirect('/account?done=app');
  }

  @Post('credentials')
  async createCredentials(@CurrentVisit() visit: Visit, @CurrentSession() session: Session): Promise<void> {
    const { label = '' } = await visit.form();
    const created = await this.credentials.create(
      session.caller,
      session.account.name,
      label.trim().slice(0, MAX_LABEL_LENGTH),
    );
    if (created) return visit.show(newCredentialsPage(visit, created), 201);
    await this.show(visit, session, {
      status: 409,
      field: 'label',
      message: visit.text.tooManyCredentials(MAX_CREDENTIALS),
    });
  }

  @Post('credentials/delete')
  async deleteCredentials(@CurrentVisit() visit: Visit, @CurrentSession() { caller, account }: Session): Promise<void> {
    const { clientId = '' } = await visit.form();
    await this.credentials.delete(caller, account.name, clientId);
    visit.redirect('/account?done=credentials');
  }

  @Post('issuers')
  async addIssuer(@CurrentVisit() visit: Visit, @CurrentSession() session: Session): Promise<void> {
    const { issuer = '' } = await visit.form();
    if (!isIssuerUrl(issuer) || otherIssuersOf(session).length >= MAX_OTHER_ISSUERS)
      return this.show(visit, session, {
        status: 400,
        field: 'issuer',
        message: visit.text.badIssuer(MAX_OTHER_ISSUERS),
      });
    await this.profiles.setIssuer(session.caller, session.account.name, issuer, true);
    visit.redirect('/account?done=issuers');
  }

  @Post('issuers/delete')
  async deleteIssuer(@CurrentVisit() visit: Visit, @CurrentSession() { caller, account }: Session): Promise<void> {
    const { issuer = '' } = await visit.form();
    await this.profiles.setIssuer(caller, account.name, issuer, false);
    visit.redirect('/account?done=issuers');
  }

  private async show(visit: Visit, session: Session, mistake?: Mistake): Promise<void> {
    const { name, profile, password_hash } = session.account;
    const { webId } = session.caller.agent;
    const facts = {
      name,
      webId,
      pods: storagesIn(profile, webId),
      hasPassword: password_hash !== null,
      apps: await this.consents.list(visit.tenant, webId),
      credentials: await this.credentials.list(visit.tenant, name),
      otherIssuers: otherIssuersOf(session),
    };
    visit.show(accountPage(visit, facts, mistake), mistake?.status);
  }
}
