import type { Credentials, StoredCredentials } from '../clients/client-credentials.js';
import type { ConnectedApp } from '../consents/consents.js';
import { field, form, newPasswordField, type Mistake } from '../pages/forms.js';
import { html, type Content, type Html } from '../pages/html.js';
import { alert, cardPage, type Page } from '../pages/layout.js';
import type { Fields, Visit } from '../pages/visit.js';

export interface AccountFacts {
  readonly name: string;
  readonly webId: string;
  readonly pods: readonly string[];
  readonly hasPassword: boolean;
  readonly apps: readonly ConnectedApp[];
  readonly credentials: readonly StoredCredentials[];
  readonly otherIssuers: readonly string[];
}

interface Entry {
  readonly title: string;
  readonly details: readonly string[];
  readonly hidden: Fields;
}

export const MAX_LABEL_LENGTH = 100;

function section(title: string, lead: string | undefined, content: Content): Html {
  return html`<section class="card stack">
    <div class="stack tight">
      <h2>${title}</h2>
      ${lead && html`<p class="muted">${lead}</p>`}
    </div>
    ${content}
  </section>`;
}

/** Each entry has a button that removes it. */
function entries(visit: Visit, action: string, verb: string, list: readonly Entry[]): Content {
  const items = list.map(
    ({ title, details, hidden }) =>
      html`<li class="row spread">
        <div>
          <strong><bdi>${title}</bdi></strong
          >${details.map((detail) => html`<p class="identifier">${detail}</p>`)}
        </div>
        ${form(visit, action, hidden, html`<button class="small danger" aria-label="${verb} ${title}">${verb}</button>`)}
      </li>`,
  );
  return (
    items.length > 0 &&
    html`<ul class="list">
      ${items}
    </ul>`
  );
}

function shortForm(visit: Visit, action: string, fields: Content, submit: string): Html {
  return html`<div class="narrow">
    ${form(visit, action, {}, [fields, html`<div><button>${submit}</button></div>`])}
  </div>`;
}

function definitions(pairs: readonly (readonly [string, string])[]): Html {
  const items = pairs.map(
    ([term, value]) =>
      html`<div>
        <dt>${term}</dt>
        <dd><code>${value}</code></dd>
      </div>`,
  );
  return html`<dl class="stack tight">${items}</dl>`;
}

export function accountPage(visit: Visit, facts: AccountFacts, mistake?: Mistake): Page {
  const { text, tenant, language } = visit;
  const since = (date: Date): string =>
    text.since(date.toLocaleDateString(language, { dateStyle: 'long', timeZone: 'UTC' }));
  const apps = facts.apps.map(({ clientId, name, address, since: date }) => ({
    title: name ?? address,
    details: [address, since(date)],
    hidden: { clientId },
  }));
  const credentials = facts.credentials.map(({ client_id: clientId, label, created_at }) => ({
    title: label || clientId,
    details: [clientId, since(created_at)],
    hidden: { clientId },
  }));
  const issuers = facts.otherIssuers.map((issuer) => ({ title: issuer, details: [], hidden: { issuer } }));
  const [, done] = Object.entries(text.done).find(([key]) => key === visit.query.done) ?? [];

  const content = [
    alert('success', done),
    mistake?.field === undefined && alert('error', mistake?.message),
    html`<section class="card stack">
      <h1>${text.account}</h1>
      ${definitions([[text.webId, facts.webId], ...facts.pods.map((pod) => [text.pod, pod] as const)])}
      <div class="row">
        <a class="button primary" href="${tenant.origins.wallet}/app/">${text.openWallet}</a>
        ${form(visit, '/account/logout', {}, html`<button>${text.signOut}</button>`)}
      </div>
    </section>`,
    section(
      text.apps,
      apps.length === 0 ? text.noApps : undefined,
      entries(visit, '/account/apps/disconnect', text.disconnect, apps),
    ),
    section(text.credentials, text.credentialsLead, [
      entries(visit, '/account/credentials/delete', text.remove, credentials),
      shortForm(
        visit,
        '/account/credentials',
        field({ name: 'label', label: text.credentialsLabel, maxLength: MAX_LABEL_LENGTH }, mistake),
        text.createCredentials,
      ),
    ]),
    facts.hasPassword && passwordSection(visit, facts.name, mistake),
    section(text.issuers, text.issuersLead, [
      entries(visit, '/account/issuers/delete', text.remove, issuers),
      shortForm(
        visit,
        '/account/issuers',
        field({ name: 'issuer', label: text.issuerUrl, type: 'url' }, mistake),
        text.addIssuer,
      ),
    ]),
    section(
      text.deleteAccount,
      text.deleteLead,
      html`<div><a class="button danger" href="/account/delete">${text.deleteAccount}</a></div>`,
    ),
  ];
  return { title: text.account, content, roomy: true };
}

function passwordSection(visit: Visit, name: string, mistake?: Mistake): Html {
  const { text } = visit;
  const fields = [
    // Tells a password manager whose password this is.
    html`<input hidden autocomplete="username" value="${name}" />`,
    field(
      { name: 'current', label: text.currentPassword, type: 'password', autocomplete: 'current-password' },
      mistake,
    ),
    newPasswordField(visit, text.newPassword, mistake),
  ];
  return section(
    text.changePassword,
    text.changePasswordLead,
    shortForm(visit, '/account/password', fields, text.changePassword),
  );
}

export function newCredentialsPage({ text, tenant }: Visit, { clientId, clientSecret }: Credentials): Page {
  return cardPage(text.credentials, [
    alert('warning', text.credentialsCreated),
    definitions([
      [text.issuer, tenant.origins.identity],
      [text.clientId, clientId],
      [text.clientSecret, clientSecret],
    ]),
    html`<a class="button primary wide" href="/account">${text.backToAccount}</a>`,
  ]);
}
