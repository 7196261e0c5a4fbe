import { STYLESHEET } from '@podstead/page-style';
import { hash } from 'node:crypto';

/** The URL holds the code, so it is neither stored nor passed on. */
export const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': `default-src 'none'; style-src 'sha256-${hash('sha256', STYLESHEET, 'base64')}'; frame-ancestors 'none'`,
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

const escaped = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function page(title: string, content: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLESHEET}</style>
<body class="centered-page"><main class="card stack"><h1>${title}</h1>${content}</main></body>
</html>`;
}

/** Shows what the OpenID provider sent back (RFC 6749 §4.1.2). */
export function redirectPage(query: URLSearchParams, appName: string): { status: number; html: string } {
  const code = query.get('code');
  if (code) {
    const content = `<p>Copy this code into ${escaped(appName)}. Give it to nobody else.</p><pre><code>${escaped(code)}</code></pre>`;
    return { status: 200, html: page('Your authorization code', content) };
  }
  const reason = query.get('error_description') ?? query.get('error') ?? 'No code came with this address.';
  const content = `<p>${escaped(reason)}</p><p>Start again from ${escaped(appName)}.</p>`;
  return { status: 400, html: page('You are not signed in', content) };
}
