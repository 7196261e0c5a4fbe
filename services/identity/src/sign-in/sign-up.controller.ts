import { Get, Post } from '@nestjs/common';
import { isAccountName, type WebId } from '@podstead/identifiers';
import { networkOf } from '@podstead/outbound-http';
import { isProblem, Problem } from '@podstead/problems';
import { Access } from '@podstead/service-runtime';
import { AccountCreation } from '../accounts/account-creation.js';
import { hashPassword, isAcceptablePassword } from '../accounts/passwords.js';
import { Invitations, type InvitationTables } from '../invitations/invitations.js';
import { badNewPassword, tooManyAttempts, type Mistake } from '../pages/forms.js';
import { CurrentVisit, PageController } from '../pages/page-routes.js';
import { nextPath, Visit, type Fields } from '../pages/visit.js';
import { Sessions } from '../sessions/sessions.js';
import { Throttle } from '../throttling/throttle.js';
import { noSignUpPage, signUpPage } from './sign-in.pages.js';

@Access('public')
@PageController('account/signup')
export class SignUpController {
  constructor(
    private readonly creation: AccountCreation,
    private readonly invitations: Invitations,
    private readonly sessions: Sessions,
    private readonly throttle: Throttle,
  ) {}

  @Get()
  async show(@CurrentVisit() visit: Visit): Promise<void> {
    const { query } = visit;
    if (await this.isAdmitted(visit, query)) visit.show(signUpPage(visit, query));
    else visit.show(noSignUpPage(visit, query), 403);
  }

  @Post()
  async signUp(@CurrentVisit() visit: Visit): Promise<void> {
    const fields = await visit.form();
    if (!(await this.isAdmitted(visit, fields))) return visit.show(noSignUpPage(visit, fields), 403);
    const outcome = await this.create(visit, fields);
    if (typeof outcome !== 'string') return visit.show(signUpPage(visit, fields, outcome), outcome.status);
    await this.sessions.start(visit, outcome, { proven: true });
    visit.redirect(nextPath(fields));
  }

  private async isAdmitted({ tenant }: Visit, { invitation = '' }: Fields): Promise<boolean> {
    const { signUp } = tenant.settings;
    return signUp === 'open' || (signUp === 'invitation' && (await this.invitations.isOpen(tenant, invitation)));
  }

  private async create(visit: Visit, fields: Fields): Promise<WebId | Mistake> {
    const { tenant, text } = visit;
    const { username = '', password = '', displayName, invitation = '' } = fields;
    const name = username.trim().toLowerCase();
    if (!isAccountName(name)) return { status: 400, field: 'username', message: text.badUsername };
    if (!isAcceptablePassword(password)) return badNewPassword(visit);
    const wait = await this.throttle.attempt(
      tenant,
      `sign-up ${networkOf(visit.clientAddress)}`,
      tenant.settings.signUpsPerAddress,
    );
    if (wait > 0) return tooManyAttempts(visit, wait);

    try {
      const { webId } = await this.creation.create<InvitationTables>(visit.caller, {
        name,
        kind: 'person',
        displayName,
        passwordHash: await hashPassword(password),
        alongside: async (transaction) => {
          const wasOpen = await this.invitations.use(transaction, tenant, invitation);
          if (!wasOpen && tenant.settings.signUp !== 'open') throw new Problem('forbidden', text.invitationNeeded);
        },
      });
      return webId;
    } catch (error) {
      if (isProblem(error, 'conflict')) return { status: 409, field: 'username', message: text.usernameTaken };
      throw error;
    }
  }
}
