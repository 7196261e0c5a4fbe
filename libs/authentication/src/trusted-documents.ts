import { isLoopbackHost } from '@podstead/identifiers';
import type { OutboundHttp, OutboundResponse } from '@podstead/outbound-http';
import type { Tenant } from '@podstead/service-contracts';

const spelling = (issuer: string): string => (URL.parse(issuer)?.href ?? issuer).replace(/\/$/, '');

/** Compares them as URLs. Profiles and providers disagree about the final slash often enough that it is ignored. */
export function isSameIssuer(one: string, other: string): boolean {
  return one === other || spelling(one) === spelling(other);
}

function requireTls(url: string): void {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'https:' && !isLoopbackHost(hostname)) throw new Error(`${url} is not an https URL`);
}

/** Fetches and reads a document on which someone's identity rests. */
export async function fetchTrusted<Content>(
  outbound: OutboundHttp,
  tenant: Tenant,
  url: string,
  headers: Record<string, string>,
  read: (response: OutboundResponse) => Content | Promise<Content>,
): Promise<Content> {
  requireTls(url);
  const response = await outbound.fetch(tenant, url, { headers });
  requireTls(response.url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  try {
    return await read(response);
  } catch (cause) {
    // A parser's message quotes the document, which the caller may have no right to see.
    throw new Error(`${url} is malformed`, { cause });
  }
}
