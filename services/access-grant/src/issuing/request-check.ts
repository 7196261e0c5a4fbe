import type { WebId } from '@podstead/identifiers';
import type { CredentialTerms } from '@podstead/service-contracts';
import type { CredentialRecord } from '../model/credential-record.js';
import { exactResource } from '../model/lookup-keys.js';

/** A link from anyone else is kept in the answer but settles nothing, or a stranger could empty someone's inbox. */
export function mayAnswer({ terms }: CredentialRecord, agent: WebId): boolean {
  return terms.kind === 'request' && (terms.recipients.length === 0 || terms.recipients.includes(agent));
}

function unrequestedResource(resources: readonly string[], asked: CredentialTerms): string | undefined {
  const listed = new Set(asked.resources.map((url) => exactResource(url) ?? url));
  const containers = asked.inherit ? [...listed].filter((url) => url.endsWith('/')) : [];
  return resources.find((url) => {
    const exact = exactResource(url);
    return !listed.has(exact ?? url) && !containers.some((container) => exact?.startsWith(container));
  });
}

/** Why an answer may not claim a `verifiedRequest`, if it may not. It can give less than was asked, but never more. */
export function verifiedRequestRefusal(
  answer: CredentialTerms,
  request: CredentialRecord | undefined,
  { agent, now }: { agent: WebId; now: number },
): string | undefined {
  if (!request || !mayAnswer(request, agent)) return 'it is not a request to you that was issued here';
  if (request.state === 'Canceled') return 'it has been canceled';
  if (request.expiresAt <= now) return 'it has expired';
  if (answer.recipients.some((recipient) => recipient !== request.creator)) return 'it was made by someone else';

  const asked = request.terms;
  const mode = answer.modes.find(
    (each) => !asked.modes.includes(each) && !(each === 'append' && asked.modes.includes('write')),
  );
  if (mode) return `it does not ask for ${mode} access`;
  if (asked.templates.length > 0) return undefined; // The approving app expands templates; the server never does.
  const resource = unrequestedResource(answer.resources, asked);
  if (resource !== undefined) return `it does not ask for ${resource}`;
  const widens = answer.kind === 'grant' && answer.inherit && !asked.inherit;
  return widens && answer.resources.some((each) => each.endsWith('/'))
    ? 'it does not ask for members of containers'
    : undefined;
}
