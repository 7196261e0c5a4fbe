import type { Representation } from '@podstead/service-contracts';
import type { FastifyReply } from 'fastify';
import { pipeline } from 'node:stream/promises';

/** RFC 8187. */
function attachment(name: string): string {
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `attachment; filename*=UTF-8''${encoded}`;
}

/** Sends bytes that someone else wrote. This origin holds the session cookie, so they may run and load nothing. */
export async function sendInert(
  reply: FastifyReply,
  { contentType, body, size }: Representation & { readonly size?: number | undefined },
  downloadAs?: string,
): Promise<void> {
  const response = reply.hijack().raw;
  response.writeHead(200, {
    'content-type': contentType,
    'content-security-policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
    'x-content-type-options': 'nosniff',
    ...(size !== undefined && { 'content-length': size }),
    ...(downloadAs !== undefined && { 'content-disposition': attachment(downloadAs) }),
  });
  await pipeline(body, response);
}
