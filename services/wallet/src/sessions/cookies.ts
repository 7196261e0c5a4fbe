import { isSafari } from '@podstead/http-headers';
import { isLoopbackHost } from '@podstead/identifiers';
import { requestContextOf } from '@podstead/service-runtime';
import { parse, serialize } from 'cookie';
import type { IncomingMessage } from 'node:http';

/** One of the wallet's cookies, for the request at hand. */
export class WalletCookie {
  private readonly name: string;
  private readonly secure: boolean;

  constructor(
    private readonly request: IncomingMessage,
    purpose: 'session' | 'login',
  ) {
    const { protocol, hostname } = new URL(requestContextOf(request).tenant.origins.wallet);
    // Browsers keep a Secure cookie from plain HTTP on loopback, all but Safari.
    this.secure = protocol === 'https:' || (isLoopbackHost(hostname) && !isSafari(request.headers['user-agent']));
    // The prefix keeps a neighbouring host from planting one.
    this.name = `${protocol === 'https:' ? '__Host-' : ''}podstead-wallet-${purpose}`;
  }

  get value(): string | undefined {
    return parse(this.request.headers.cookie ?? '')[this.name];
  }

  /** A `Set-Cookie` value. */
  set(value: string, lifetimeMs: number): string {
    const maxAge = Math.ceil(lifetimeMs / 1000);
    return serialize(this.name, value, { httpOnly: true, secure: this.secure, sameSite: 'lax', path: '/', maxAge });
  }

  clear(): string {
    return this.set('', 0);
  }
}

/**
 * Browsers say where a request comes from, and no page can stop them. Inrupt's mobile app sends neither header and no
 * token, and no other site can make it send anything, so a request with neither is let through.
 */
export function isFromAnotherOrigin(request: IncomingMessage): boolean {
  const { origin, 'sec-fetch-site': site = 'none' } = request.headers;
  const own = requestContextOf(request).tenant.origins.wallet;
  return (origin !== undefined && origin !== own) || (site !== 'same-origin' && site !== 'none');
}
