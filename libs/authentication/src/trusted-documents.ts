import { isLoopbackHost } from '@podstead/identifiers';
import type { OutboundHttp, OutboundResponse } from '@podstead/outbound-http';
import type { Tenant } from '@podstead/service-contracts';

/** Profiles and providers disagree about the final slash often enough that it is ignored. */
export function isSameIssuer(one: string, other: string): boolean {
  return one.replace(/\/$/, '') === other.replace(/\/$/, '');
}

function requireTls(url: string): void {
  const { protocol, hostname } = new URL(url);
  if (protocol !== 'https:' && !isLoopbackHost(hostname)) throw new Error(`${url} is not an https URL`);
}

/** Fetches a document on which someone's identity rests. */
export async function fetchTrusted(
  outbound: OutboundHttp,
  tenant: Tenant,
  url: string,
  headers: Record<string, string>,
): Promise<OutboundResponse> {
  requireTls(url);
  const response = await outbound.fetch(tenant, url, { headers });
  requireTls(response.url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response;
}
