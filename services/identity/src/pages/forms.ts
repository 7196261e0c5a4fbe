import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '../accounts/passwords.js';
import { html, type Content, type Html } from './html.js';
import type { Visit } from './visit.js';

/** Why a form is shown again. */
export interface Mistake {
  readonly status: number;
  readonly message: string;
  /** The name of the field that is at fault, if one is. */
  readonly field?: string;
}

interface Field {
  readonly name: string;
  readonly label: string;
  readonly id?: string;
  readonly type?: 'text' | 'password' | 'url';
  readonly value?: string | undefined;
  readonly autocomplete?: string;
  readonly hint?: string;
  readonly maxLength?: number;
  readonly optional?: boolean;
  readonly autofocus?: boolean;
}

export function form(visit: Visit, action: string, hidden: Record<string, string | undefined>, content: Content): Html {
  const inputs = Object.entries<string | undefined>({ csrf: visit.formToken(), ...hidden }).map(
    ([name, value]) => value !== undefined && html`<input type="hidden" name="${name}" value="${value}" />`,
  );
  return html`<form class="stack" method="post" action="${action}">${inputs}${content}</form>`;
}

export function field(options: Field, mistake?: Mistake): Html {
  const { name, label, id = name, type = 'text', value, autocomplete = 'off', hint, maxLength } = options;
  const error = mistake?.field === name ? mistake.message : undefined;
  const note = error ?? hint;
  const attributes = [
    value !== undefined && html` value="${value}"`,
    maxLength !== undefined && html` maxlength="${maxLength}"`,
    !options.optional && html` required`,
    autocomplete === 'username' && html` autocapitalize="none" spellcheck="false"`,
    autocomplete === 'new-password' && html` minlength="${MIN_PASSWORD_LENGTH}"`,
    note !== undefined && html` aria-describedby="${id}-note"`,
    error !== undefined && html` aria-invalid="true"`,
    (mistake?.field === undefined ? options.autofocus : error !== undefined) && html` autofocus`,
  ];
  return html`<div class="field">
    <label for="${id}">${label}</label>
    <input id="${id}" name="${name}" type="${type}" autocomplete="${autocomplete}" ${attributes} />
    ${note && html`<p id="${id}-note" class="${error ? 'error-text' : 'hint'}">${note}</p>`}
  </div>`;
}

export function newPasswordField({ text }: Visit, label: string, mistake?: Mistake): Html {
  const hint = text.passwordHint(MIN_PASSWORD_LENGTH, MAX_PASSWORD_LENGTH);
  return field({ name: 'password', label, type: 'password', autocomplete: 'new-password', hint }, mistake);
}

export function badNewPassword({ text }: Visit): Mistake {
  return { status: 400, field: 'password', message: text.badPassword(MIN_PASSWORD_LENGTH, MAX_PASSWORD_LENGTH) };
}

export function tooManyAttempts(visit: Visit, seconds: number): Mistake {
  visit.response.setHeader('retry-after', seconds);
  return { status: 429, message: visit.text.tooManyAttempts(Math.ceil(seconds / 60)) };
}
