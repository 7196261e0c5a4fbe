import { Get, Param, Post } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { Problem } from '@podstead/problems';
import { Access, CurrentSession } from '@podstead/service-runtime';
import type { Interaction, InteractionResults } from 'oidc-provider';
import { ClientDirectory } from '../clients/client-directory.js';
import { isWebUrl } from '../clients/client-metadata.js';
import { Consents, type App } from '../consents/consents.js';
import { INTERACTION_COOKIE } from '../pages/cookies.js';
import { CurrentVisit, MAYBE_SIGNED_IN, PageController } from '../pages/page-routes.js';
import { Visit, withQuery } from '../pages/visit.js';
import { Providers } from '../provider/providers.js';
import type { Session } from '../sessions/sessions.js';
import { consentPage } from './consent.page.js';

const wantsOffline = ({ params }: Interaction): boolean => String(params.scope).split(' ').includes('offline_access');

const isConsentOf = ({ prompt, session }: Interaction, { login }: Session): boolean =>
  prompt.name === 'consent' && session?.uid === login;

/**
 * An app that asks for a new login gets one that is younger than its request. Times are whole seconds, so a login of the
 * same second counts only once the browser has been sent to sign in.
 */
const satisfies = ({ signedInAt }: Session, { prompt, iat, result }: Interaction): boolean =>
  prompt.name === 'consent' ||
  prompt.reasons.join() === 'no_session' ||
  signedInAt >= (result?.sentToSignIn ? iat : iat + 1);

async function finish(visit: Visit, interaction: Interaction, result: InteractionResults): Promise<void> {
  interaction.result = result;
  await interaction.persist();
  visit.redirect(interaction.returnTo);
}

/** The provider sends the browser here when an authorization needs a login or a consent. */
@Access(MAYBE_SIGNED_IN)
@PageController('account/authorize/:uid')
export class AuthorizationController {
  constructor(
    private readonly providers: Providers,
    private readonly clients: ClientDirectory,
    private readonly consents: Consents,
    private readonly outbox: Outbox,
  ) {}

  @Get()
  async proceed(
    @CurrentVisit() visit: Visit,
    @CurrentSession() session: Session | undefined,
    @Param('uid') uid: string,
  ): Promise<void> {
    const interaction = await this.interactionOf(visit, uid);
    const { prompt, params } = interaction;
    visit.useLanguage(params.ui_locales);
    if (!session || !satisfies(session, interaction)) {
      interaction.result = { sentToSignIn: true };
      await interaction.persist();
      const page = prompt.name === 'create' ? '/account/signup' : '/account/login';
      return visit.redirect(
        withQuery(page, { next: visit.url.pathname, username: params.login_hint as string | undefined }),
      );
    }
    const { webId } = session.caller.agent;
    if (isConsentOf(interaction, session))
      return visit.show(consentPage(visit, await this.appOf(visit, interaction), webId, wantsOffline(interaction)));

    // The request may have begun under another login, which the provider would insist on.
    interaction.session = undefined;
    await finish(visit, interaction, { create: {}, login: { accountId: webId, ts: session.signedInAt } });
  }

  @Post()
  async answer(
    @CurrentVisit() visit: Visit,
    @CurrentSession() session: Session | undefined,
    @Param('uid') uid: string,
  ): Promise<void> {
    const { answer } = await visit.form();
    const interaction = await this.interactionOf(visit, uid);
    if (!session || !isConsentOf(interaction, session)) return visit.redirect(visit.url.pathname);
    if (answer !== 'allow')
      return finish(visit, interaction, { error: 'access_denied', error_description: 'The user did not allow it.' });

    const { webId } = session.caller.agent;
    const app = await this.appOf(visit, interaction);
    const grantId = await this.consents.give(visit.tenant, webId, app, wantsOffline(interaction));
    this.outbox.note(session.caller, {
      name: 'app-connected',
      object: webId,
      owner: webId,
      detail: { clientId: app.clientId },
    });
    await finish(visit, interaction, { ...interaction.lastSubmission, consent: { grantId } });
  }

  /** The cookie shows that this browser began it. Otherwise a link could make a victim finish a stranger's login. */
  private async interactionOf(visit: Visit, uid: string): Promise<Interaction> {
    const provider = await this.providers.of(visit.tenant);
    const interaction = visit.cookies[INTERACTION_COOKIE] === uid ? await provider.Interaction.find(uid) : undefined;
    if (!interaction) throw new Problem('bad-request', visit.text.authorizationExpired);
    return interaction;
  }

  /** The address is what an app cannot fake: where its Client ID Document is, or else where the answer goes. */
  private async appOf({ tenant }: Visit, { params }: Interaction): Promise<App> {
    const clientId = String(params.client_id);
    const redirectUri = new URL(String(params.redirect_uri));
    const answerGoesTo = isWebUrl(redirectUri.href) ? redirectUri.origin : redirectUri.protocol;
    const name = (await this.clients.find(tenant, clientId))?.client_name;
    return { clientId, name, address: isWebUrl(clientId) ? new URL(clientId).href : answerGoesTo };
  }
}
