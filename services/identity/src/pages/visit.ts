import { Problem } from '@podstead/problems';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { readForm, requestContextOf } from '@podstead/service-runtime';
import { parseCookie, stringifySetCookie } from 'cookie';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isSameSecret, newSecret } from '../secrets/secrets.js';
import { FORM_COOKIE, isSecure, LANGUAGE_COOKIE, siteCookieName } from './cookies.js';
import type { Text } from './english.js';
import { preferredLanguage, TEXTS, type Language } from './languages.js';
import { contentSecurityPolicy, documentOf, type Page } from './layout.js';

export type Fields = Readonly<Record<string, string | undefined>>;

const LANGUAGE_LIFETIME_MS = 3_600_000;
/** A body can be read only once, and both the gate and the page need it. */
const FORMS = new WeakMap<IncomingMessage, Promise<Fields>>();

/** One request of a browser for a page. */
export class Visit {
  readonly tenant: Tenant;
  readonly caller: Caller;
  readonly clientAddress: string;
  readonly url: URL;
  readonly cookies: Fields;
  language: Language;
  private token: string | undefined;

  constructor(
    readonly request: IncomingMessage,
    readonly response: ServerResponse,
  ) {
    const { tenant, trace, clientAddress } = requestContextOf(request);
    this.tenant = tenant;
    this.caller = { tenant, trace };
    this.clientAddress = clientAddress;
    this.url = new URL(request.url ?? '/', tenant.origins.identity);
    this.cookies = parseCookie(request.headers.cookie ?? '');
    this.token = this.cookie(FORM_COOKIE);
    this.language =
      preferredLanguage(this.cookie(LANGUAGE_COOKIE)) ?? preferredLanguage(request.headers['accept-language']) ?? 'en';
  }

  get text(): Text {
    return TEXTS[this.language];
  }

  get query(): Fields {
    return Object.fromEntries(this.url.searchParams);
  }

  /** An app may ask for a language. It holds for the pages that follow. */
  useLanguage(preferences: unknown): void {
    const language = typeof preferences === 'string' ? preferredLanguage(preferences) : undefined;
    if (!language) return;
    this.language = language;
    this.setCookie(LANGUAGE_COOKIE, language, LANGUAGE_LIFETIME_MS);
  }

  cookie(name: string): string | undefined {
    const value = this.cookies[siteCookieName(this.tenant, name)];
    return value === '' ? undefined : value;
  }

  /** With no lifetime, it lasts until the browser closes. */
  setCookie(name: string, value: string, lifetimeMs?: number): void {
    const cookie = stringifySetCookie({
      name: siteCookieName(this.tenant, name),
      value,
      path: '/',
      httpOnly: true,
      sameSite: 'lax',
      secure: isSecure(this.tenant),
      ...(lifetimeMs !== undefined && { maxAge: Math.ceil(lifetimeMs / 1000) }),
    });
    this.response.appendHeader('set-cookie', cookie);
  }

  formToken(): string {
    if (this.token === undefined) this.setCookie(FORM_COOKIE, (this.token = newSecret()));
    return this.token;
  }

  formFromAnywhere(): Promise<Fields> {
    const form = FORMS.get(this.request) ?? readForm(this.request);
    FORMS.set(this.request, form);
    return form;
  }

  /** Refuses a form that was not sent from one of our own pages. Stored content is sandboxed, so its origin is `null`. */
  async form(): Promise<Fields> {
    const fields = await this.formFromAnywhere();
    const { origin = this.tenant.origins.identity } = this.request.headers;
    const isOurs = origin === this.tenant.origins.identity && this.token && isSameSecret(this.token, fields.csrf ?? '');
    if (!isOurs) throw new Problem('forbidden', this.text.expired);
    return fields;
  }

  /** Sets the headers of a page, and gives its body. */
  render(page: Page): string {
    this.response
      .setHeader('content-type', 'text/html; charset=utf-8')
      .setHeader('content-language', this.language)
      .setHeader('content-security-policy', contentSecurityPolicy(this.tenant))
      .setHeader('cache-control', 'no-store')
      .setHeader('referrer-policy', 'same-origin')
      .setHeader('x-content-type-options', 'nosniff');
    return documentOf(this.tenant, this.language, page);
  }

  show(page: Page, status = 200): void {
    this.response.statusCode = status;
    this.response.end(this.render(page));
  }

  redirect(location: string): void {
    this.response.writeHead(303, { location, 'cache-control': 'no-store', 'content-length': 0 }).end();
  }
}

export function withQuery(path: string, fields: Fields): string {
  const given = Object.entries(fields).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`;
}

/** Where to go after signing in: one of the account pages, and never another site. */
export function nextPath({ next = '' }: Fields): string {
  return /^\/account(\/[\w-]+)*$/.test(next) ? next : '/account';
}
