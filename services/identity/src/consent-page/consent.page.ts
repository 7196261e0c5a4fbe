import type { App } from '../consents/consents.js';
import { form } from '../pages/forms.js';
import { html } from '../pages/html.js';
import { cardPage, type Page } from '../pages/layout.js';
import { withQuery, type Visit } from '../pages/visit.js';

/** The test id is the one that Inrupt's browser tests look for. */
export function consentPage(visit: Visit, app: App, webId: string, offline: boolean): Page {
  const { text } = visit;
  const path = visit.url.pathname;
  const content = [
    html`<p>${text.consentActs} ${offline && text.consentStays}</p>
      <div class="alert warning stack tight">
        <p>${text.consentAddress}</p>
        <p>
          <strong><bdi>${app.address}</bdi></strong>
        </p>
      </div>
      <dl>
        <dt>${text.signedInAs}</dt>
        <dd class="identifier">${webId}</dd>
      </dl>`,
    form(
      visit,
      path,
      {},
      html`<div class="row end">
        <button name="answer" value="deny">${text.cancel}</button>
        <button name="answer" value="allow" class="primary" data-testid="prompt-continue">${text.allow}</button>
      </div>`,
    ),
  ];
  const otherAccount = html`<a href="${withQuery('/account/login', { next: path })}">${text.otherAccount}</a>`;
  // The isolates keep a right-to-left name from reordering the question around it.
  return cardPage(text.consentTitle(`\u2068${app.name ?? app.address}\u2069`), content, otherAccount);
}
