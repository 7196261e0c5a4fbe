import { LOGO_SVG, STYLESHEET } from '@podstead/page-style';
import type { Tenant } from '@podstead/service-contracts';
import { hash } from 'node:crypto';
import type { Text } from './english.js';
import { Html, html, type Content } from './html.js';

export interface Page {
  readonly title: string;
  readonly content: Content;
  readonly roomy?: boolean;
}

const STYLE = `${STYLESHEET}
.brand img { max-width: 12rem; height: 2rem; object-fit: contain; }
.aside { text-align: center; }
.aside a { white-space: nowrap; }
.list { margin: -0.5rem 0; }
.list .row { flex-wrap: nowrap; }
.list form { flex: none; }
.narrow { max-width: 26rem; }
.error-text { color: var(--danger); font-size: 0.875rem; font-weight: 600; }
dt { font-size: 0.925rem; font-weight: 600; }
dd code { user-select: all; }
`;
const STYLE_ELEMENT = new Html(`<style>${STYLE}</style>`);
const STYLE_SOURCE = `'sha256-${hash('sha256', STYLE, 'base64')}'`;
const DEFAULT_ICON = `data:image/svg+xml,${encodeURIComponent(LOGO_SVG)}`;

/** No script at all. `form-action` is left out: browsers apply it to the redirect back to the app. */
export function contentSecurityPolicy({ settings: { logo } }: Tenant): string {
  const logoOrigin = /^https?:\/\/[\w.:-]+$/.exec(URL.parse(logo ?? '')?.origin ?? '')?.[0];
  const images = ['data:', logoOrigin].join(' ').trim();
  return `default-src 'none'; style-src ${STYLE_SOURCE}; img-src ${images}; base-uri 'none'; frame-ancestors 'none'`;
}

export function documentOf({ settings: { name, logo } }: Tenant, language: string, page: Page): string {
  return html`<!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.title} · ${name}</title>
        <link rel="icon" href="${logo ?? DEFAULT_ICON}" />
        ${STYLE_ELEMENT}
      </head>
      <body>
        <main class="centered-page ${page.roomy && 'roomy'}">
          <p class="brand">${logo ? html`<img src="${logo}" alt="" />` : new Html(LOGO_SVG)} ${name}</p>
          ${page.content}
        </main>
      </body>
    </html>`.markup;
}

/** A page that is one card under its title, with perhaps a line below it. */
export function cardPage(title: string, content: Content, below?: Content): Page {
  return {
    title,
    content: html`<section class="card stack">
        <h1>${title}</h1>
        ${content}
      </section>
      ${below && html`<p class="aside muted">${below}</p>`}`,
  };
}

export function alert(kind: 'error' | 'success' | 'warning', message: string | undefined): Content {
  return message && html`<p class="alert ${kind}" role="${kind === 'error' ? 'alert' : 'status'}">${message}</p>`;
}

export function errorPage({ text }: { text: Text }, message: string, detail?: string): Page {
  const content = [html`<p>${message}</p>`, detail && html`<pre lang="en">${detail}</pre>`];
  return cardPage(text.problem, content, html`<a href="/account">${text.backToAccount}</a>`);
}
