import type { Tenant } from '@podstead/service-contracts';
import { MAX_DISPLAY_NAME_LENGTH } from '../accounts/first-profile.js';
import { field, form, newPasswordField, type Mistake } from '../pages/forms.js';
import { html, type Content } from '../pages/html.js';
import { alert, cardPage, type Page } from '../pages/layout.js';
import { nextPath, withQuery, type Fields, type Visit } from '../pages/visit.js';

export function upstreamLabel({ settings: { upstreamProvider } }: Tenant): string | undefined {
  return upstreamProvider && (upstreamProvider.label ?? new URL(upstreamProvider.issuer).host);
}

export function upstreamButton(visit: Visit, next: string): Content {
  const label = upstreamLabel(visit.tenant);
  return (
    label &&
    form(visit, '/account/upstream', { next }, html`<button class="wide">${visit.text.continueWith(label)}</button>`)
  );
}

/** The ids are those that the tests of Inrupt's wallet app look for. */
export function signInPage(visit: Visit, fields: Fields, mistake?: Mistake): Page {
  const { text, tenant } = visit;
  const { username } = fields;
  const next = nextPath(fields);
  const upstream = upstreamButton(visit, next);
  const content = [
    alert('error', mistake?.message),
    upstream && [upstream, html`<hr />`],
    form(visit, '/account/login', { next }, [
      field({
        name: 'username',
        id: 'signInFormUsername',
        label: text.username,
        autocomplete: 'username',
        value: username,
        autofocus: !username,
      }),
      field({
        name: 'password',
        id: 'signInFormPassword',
        label: text.password,
        type: 'password',
        autocomplete: 'current-password',
        autofocus: !!username,
      }),
      html`<button class="primary wide" name="signInSubmitButton">${text.signIn}</button>`,
    ]),
    html`<p class="hint">${text.forgotPassword}</p>`,
  ];
  const signUp = html`${text.noAccountYet} <a href="${withQuery('/account/signup', { next })}">${text.signUp}</a>`;
  return cardPage(text.signIn, content, tenant.settings.signUp === 'open' && signUp);
}

function signInLink({ text }: Visit, fields: Fields): Content {
  return html`${text.haveAccount} <a href="${withQuery('/account/login', { next: fields.next })}">${text.signIn}</a>`;
}

export function signUpPage(visit: Visit, fields: Fields, mistake?: Mistake): Page {
  const { text } = visit;
  const { username, displayName, invitation, next } = fields;
  const content = [
    html`<p class="muted">${text.signUpLead}</p>`,
    mistake?.field === undefined && alert('error', mistake?.message),
    form(visit, '/account/signup', { next, invitation }, [
      field(
        {
          name: 'username',
          label: text.username,
          hint: text.usernameHint,
          autocomplete: 'username',
          value: username,
          autofocus: true,
        },
        mistake,
      ),
      field({
        name: 'displayName',
        label: text.displayName,
        hint: text.displayNameHint,
        autocomplete: 'name',
        value: displayName,
        maxLength: MAX_DISPLAY_NAME_LENGTH,
        optional: true,
      }),
      newPasswordField(visit, text.password, mistake),
      html`<button class="primary wide">${text.signUp}</button>`,
    ]),
  ];
  return cardPage(text.signUp, content, signInLink(visit, fields));
}

export function noSignUpPage(visit: Visit, fields: Fields): Page {
  const { text, tenant } = visit;
  const reason = tenant.settings.signUp === 'closed' ? text.signUpClosed : text.invitationNeeded;
  return cardPage(
    text.signUp,
    [html`<p>${reason}</p>`, upstreamButton(visit, nextPath(fields))],
    signInLink(visit, fields),
  );
}

export function signOutPage(visit: Visit, hidden: Fields): Page {
  const { text, tenant } = visit;
  return cardPage(text.signOut, [
    html`<p>${text.signOutQuestion(tenant.settings.name)}</p>`,
    form(
      visit,
      '/account/logout',
      hidden,
      html`<div class="row end">
        <a class="button" href="/account">${text.staySignedIn}</a>
        <button class="primary">${text.signOut}</button>
      </div>`,
    ),
  ]);
}

export function signedOutPage({ text }: Visit): Page {
  return cardPage(text.signedOut, html`<a class="button primary wide" href="/account/login">${text.signIn}</a>`);
}
