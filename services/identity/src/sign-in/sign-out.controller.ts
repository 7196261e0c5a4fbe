import { All, Post } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import { Access, CurrentSession } from '@podstead/service-runtime';
import { compactVerify, createLocalJWKSet, decodeJwt, type JWTPayload } from 'jose';
import { ClientDirectory } from '../clients/client-directory.js';
import { mayReturnAfterLogout } from '../clients/client-metadata.js';
import { SigningKeys } from '../keys/signing-keys.js';
import { SESSION_COOKIE } from '../pages/cookies.js';
import { CurrentVisit, MAYBE_SIGNED_IN, PageController } from '../pages/page-routes.js';
import { Visit, withQuery, type Fields } from '../pages/visit.js';
import { RecordStore } from '../records/record.store.js';
import { Sessions, type Session } from '../sessions/sessions.js';
import { signedOutPage, signOutPage } from './sign-in.pages.js';

@Access(MAYBE_SIGNED_IN)
@PageController()
export class SignOutController {
  constructor(
    private readonly sessions: Sessions,
    private readonly clients: ClientDirectory,
    private readonly keys: SigningKeys,
    private readonly records: RecordStore,
  ) {}

  /** OpenID Connect RP-Initiated Logout. The person is asked, unless the app shows an ID token of theirs. */
  @All('oidc/logout')
  async request(@CurrentVisit() visit: Visit, @CurrentSession() session: Session | undefined): Promise<void> {
    // A form from another site arrives without our cookie. The redirect brings it.
    if (visit.request.method === 'POST')
      return visit.redirect(withQuery('/oidc/logout', await visit.formFromAnywhere()));

    const { id_token_hint, client_id, post_logout_redirect_uri, state, ui_locales } = visit.query;
    visit.useLanguage(ui_locales);
    const hint = id_token_hint ? await this.verified(visit, id_token_hint) : undefined;
    if (hint && client_id && client_id !== hint.azp) throw new Problem('bad-request', visit.text.badLogout);
    const fields = { client_id: client_id ?? (hint?.azp as string | undefined), post_logout_redirect_uri, state };
    const destination = await this.destinationOf(visit, fields);
    if (session && hint?.sub !== session.caller.agent.webId) return visit.show(signOutPage(visit, fields));
    await this.signOut(visit, session, fields, destination);
  }

  @Post('account/logout')
  async confirm(@CurrentVisit() visit: Visit, @CurrentSession() session: Session | undefined): Promise<void> {
    const fields = await visit.form();
    await this.signOut(visit, session, fields, await this.destinationOf(visit, fields));
  }

  /** It may have expired long ago, and its key may have been retired. */
  private async verified({ tenant, text }: Visit, idToken: string): Promise<JWTPayload> {
    const keys = createLocalJWKSet(await this.keys.published(tenant, Infinity));
    await compactVerify(idToken, keys).catch(() => {
      throw new Problem('bad-request', text.badLogout);
    });
    return decodeJwt(idToken);
  }

  private async destinationOf({ tenant, text }: Visit, fields: Fields): Promise<string | undefined> {
    const { client_id: clientId, post_logout_redirect_uri: uri, state } = fields;
    if (!clientId || !uri) return undefined;
    const client = await this.clients.find(tenant, clientId);
    if (!client || !mayReturnAfterLogout(client, uri)) throw new Problem('bad-request', text.badLogout);
    const url = new URL(uri);
    if (state !== undefined) url.searchParams.set('state', state);
    return url.href;
  }

  /** The app that asked loses the refresh tokens of this login. Other apps were allowed to stay connected. */
  private async signOut(
    visit: Visit,
    session: Session | undefined,
    { client_id }: Fields,
    destination?: string,
  ): Promise<void> {
    if (session) {
      const { login } = session;
      await this.sessions.end(visit.tenant, login);
      if (client_id) await this.records.delete(visit.tenant, { login, client_id });
      visit.setCookie(SESSION_COOKIE, '', 0);
    }
    if (destination === undefined) visit.show(signedOutPage(visit));
    else visit.redirect(destination);
  }
}
