import { Get, Post } from '@nestjs/common';
import { Access } from '@podstead/service-runtime';
import { CurrentVisit, PageController } from '../pages/page-routes.js';
import { nextPath, Visit } from '../pages/visit.js';
import { Sessions } from '../sessions/sessions.js';
import { PasswordCheck } from './password-check.js';
import { signInPage } from './sign-in.pages.js';

@Access('public')
@PageController('account/login')
export class SignInController {
  constructor(
    private readonly passwords: PasswordCheck,
    private readonly sessions: Sessions,
  ) {}

  @Get()
  show(@CurrentVisit() visit: Visit): void {
    visit.show(signInPage(visit, visit.query));
  }

  @Post()
  async signIn(@CurrentVisit() visit: Visit): Promise<void> {
    const fields = await visit.form();
    const wrong = { status: 400, message: visit.text.wrongLogin };
    const outcome = await this.passwords.check(visit, fields.username ?? '', fields.password ?? '', wrong);
    if ('status' in outcome) return visit.show(signInPage(visit, fields, outcome), outcome.status);
    await this.sessions.start(visit, visit.tenant.webId(outcome.name), { proven: true });
    visit.redirect(nextPath(fields));
  }
}
