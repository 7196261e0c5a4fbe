import { Get, Param, Post } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import { Access, CurrentSession } from '@podstead/service-runtime';
import { SESSION_COOKIE } from '../pages/cookies.js';
import type { Mistake } from '../pages/forms.js';
import { CurrentVisit, PageController, SIGNED_IN } from '../pages/page-routes.js';
import { Visit, type Fields } from '../pages/visit.js';
import type { Session } from '../sessions/sessions.js';
import { PasswordCheck } from '../sign-in/password-check.js';
import { deletionPage, deletionStatusPage } from './deletion.pages.js';
import { PurgeRunner } from './purge-runner.js';
import { Purges } from './purges.js';

@Access(SIGNED_IN)
@PageController('account/delete')
export class DeletionController {
  constructor(
    private readonly passwords: PasswordCheck,
    private readonly purges: Purges,
    private readonly runner: PurgeRunner,
  ) {}

  @Get()
  ask(@CurrentVisit() visit: Visit, @CurrentSession() session: Session): void {
    visit.show(deletionPage(visit, session));
  }

  @Post()
  async delete(@CurrentVisit() visit: Visit, @CurrentSession() session: Session): Promise<void> {
    const fields = await visit.form();
    const mistake = await this.mistakeIn(visit, session, fields);
    if (mistake) return visit.show(deletionPage(visit, session, mistake), mistake.status);
    const { id } = await this.purges.begin(visit.caller, session.account.name);
    this.runner.wake();
    visit.setCookie(SESSION_COOKIE, '', 0);
    visit.redirect(`/account/delete/${id}`);
  }

  /** The person can no longer sign in, so the id is the key. The page does not say whose purge it is. */
  @Get(':id')
  @Access('public')
  async status(@CurrentVisit() visit: Visit, @Param('id') id: string): Promise<void> {
    const purge = await this.purges.find(visit.tenant, { id });
    if (!purge) throw new Problem('not-found', visit.text.deletionUnknown);
    visit.show(deletionStatusPage(visit, purge));
  }

  private async mistakeIn(visit: Visit, { account, isFresh }: Session, fields: Fields): Promise<Mistake | undefined> {
    const { text } = visit;
    if (fields.confirmation?.trim().toLowerCase() !== account.name)
      return { status: 400, field: 'confirmation', message: text.wrongConfirmation };
    if (account.password_hash === null) return isFresh ? undefined : { status: 403, message: text.signInAgain };
    const wrong = { status: 400, field: 'password', message: text.wrongPassword };
    const outcome = await this.passwords.check(visit, account.name, fields.password ?? '', wrong);
    return 'status' in outcome ? outcome : undefined;
  }
}
