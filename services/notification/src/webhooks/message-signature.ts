import { hash, sign } from 'node:crypto';
import type { SigningKey } from './signing-keys.js';

const LIFETIME_SECONDS = 300;

/** The headers of a POST that is signed by RFC 9421, with its body bound by an RFC 9530 digest. */
export function signedHeaders(
  key: SigningKey,
  { url, contentType, body }: { url: URL; contentType: string; body: string },
  now: Date,
): Record<string, string> {
  const fields = { 'content-type': contentType, 'content-digest': `sha-256=:${hash('sha256', body, 'base64')}:` };
  const components = Object.entries({
    '@method': 'POST',
    '@scheme': url.protocol.slice(0, -1),
    '@authority': url.host,
    '@path': url.pathname,
    ...(url.search !== '' && { '@query': url.search }),
    ...fields,
  });
  const created = Math.floor(now.getTime() / 1000);
  const covered = components.map(([name]) => `"${name}"`).join(' ');
  const parameters = `(${covered});created=${created};expires=${created + LIFETIME_SECONDS};keyid="${key.id}";alg="ecdsa-p256-sha256"`;
  // §2.5
  const base = [...components, ['@signature-params', parameters]]
    .map(([name, value]) => `"${name}": ${value}`)
    .join('\n');
  const signature = sign('sha256', Buffer.from(base), { key: key.privateKey, dsaEncoding: 'ieee-p1363' });
  return { ...fields, 'signature-input': `sig=${parameters}`, signature: `sig=:${signature.toString('base64')}:` };
}
