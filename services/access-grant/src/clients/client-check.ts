import type { Outbox } from '@podstead/events';
import { requireGrantClient, type AgentCaller, type CredentialKind } from '@podstead/service-contracts';
import { issuerOf } from '../model/credential-record.js';

/** A refusal shows in the activity of the person in whose name the app acted. */
export function requireAllowedClient(outbox: Outbox, caller: AgentCaller, kind: CredentialKind): void {
  try {
    requireGrantClient(caller, kind);
  } catch (refusal) {
    const object = issuerOf(caller.tenant);
    outbox.note(caller, { name: `access-${kind}-client-refused`, object, owner: caller.agent.webId });
    throw refusal;
  }
}
