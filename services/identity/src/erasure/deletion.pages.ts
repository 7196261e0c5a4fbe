import { field, form, type Mistake } from '../pages/forms.js';
import { html } from '../pages/html.js';
import { alert, cardPage, type Page } from '../pages/layout.js';
import type { Visit } from '../pages/visit.js';
import type { Session } from '../sessions/sessions.js';
import { upstreamButton } from '../sign-in/sign-in.pages.js';
import type { PurgeStatus } from './purges.js';

const PATH = '/account/delete';

export function deletionPage(visit: Visit, { account, isFresh }: Session, mistake?: Mistake): Page {
  const { text } = visit;
  const hasPassword = account.password_hash !== null;
  const lead = alert('warning', text.deleteLead);
  if (!hasPassword && !isFresh)
    return cardPage(text.deleteAccount, [lead, html`<p>${text.signInAgain}</p>`, upstreamButton(visit, PATH)]);

  return cardPage(text.deleteAccount, [
    lead,
    mistake?.field === undefined && alert('error', mistake?.message),
    form(visit, PATH, {}, [
      field({ name: 'confirmation', label: text.typeUsername(account.name) }, mistake),
      hasPassword &&
        field({ name: 'password', label: text.password, type: 'password', autocomplete: 'current-password' }, mistake),
      html`<div class="row end">
        <a class="button" href="/account">${text.cancel}</a>
        <button class="danger">${text.deleteForGood}</button>
      </div>`,
    ]),
  ]);
}

export function deletionStatusPage({ text }: Visit, { id, status }: PurgeStatus): Page {
  const running = html`<p>${text.deleting}</p>
    <a class="button wide" href="${PATH}/${id}">${text.checkAgain}</a>`;
  return cardPage(text.deleteAccount, status === 'completed' ? alert('success', text.deleted) : running);
}
