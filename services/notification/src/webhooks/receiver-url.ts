import { isHttpUrl, isLoopbackHost } from '@podstead/identifiers';
import type { Tenant } from '@podstead/service-contracts';

const MAX_LENGTH = 2000;

/** Why messages cannot go to a URL, if so. Its address is checked at each delivery, since a name can move. */
export function receiverMistake(tenant: Tenant, text: string): string | undefined {
  if (!isHttpUrl(text) || text.length > MAX_LENGTH) return `must be an https URL of at most ${MAX_LENGTH} characters`;
  const { protocol, hostname, origin, username, password } = new URL(text);
  if (protocol !== 'https:' && tenant.settings.webhookRequireHttps && !isLoopbackHost(hostname)) {
    return 'must be an https URL';
  }
  if (username !== '' || password !== '') return 'must not hold a user name or password';
  // A message posted into the watched container would cause the next one, for ever.
  if (Object.values(tenant.origins).includes(origin)) return 'must not be on this server';
  return undefined;
}
