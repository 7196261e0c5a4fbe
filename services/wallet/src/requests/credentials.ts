import { isProblem, Problem } from '@podstead/problems';
import {
  isCredentialUuid,
  type AccessGrantApi,
  type AgentCaller,
  type CredentialDraft,
  type CredentialFilter,
  type CredentialSummary,
  type IssuedCredential,
} from '@podstead/service-contracts';
import type { Terms } from '../model/terms.js';

export const waitingFor = (toAgent: string): CredentialFilter => ({ kind: 'request', status: 'Pending', toAgent });

export function orNothing(error: unknown): undefined {
  if (isProblem(error, 'not-found')) return undefined;
  throw error;
}

export async function findCredential(
  credentials: AccessGrantApi,
  caller: AgentCaller,
  uuid: string,
): Promise<IssuedCredential | undefined> {
  return isCredentialUuid(uuid) ? credentials.readCredential(caller, { id: uuid }).catch(orNothing) : undefined;
}

export function noSuchRequest(uuid: string): Problem {
  return new Problem('not-found', `No access request "${uuid}" is addressed to you.`);
}

export function requirePending({ status }: CredentialSummary): void {
  if (status === 'Pending') return;
  throw new Problem('conflict', `The request is no longer waiting for an answer: it is ${status.toLowerCase()}.`);
}

function answerTo(
  { id, creator, customFields }: CredentialSummary,
  uuid: string,
  terms: Omit<Terms, 'expiresAt'>,
): Omit<CredentialDraft, 'kind'> {
  const { resources, modes, purposes, inherit } = terms;
  return { uuid, request: id, recipients: [creator], customFields, resources, modes, purposes, inherit };
}

export function grantDraft(request: CredentialSummary, uuid: string, terms: Terms): CredentialDraft {
  return { ...answerTo(request, uuid, terms), kind: 'grant', expiresAt: terms.expiresAt, verifyRequest: true };
}

/** A denial must name something, so that of a templated request names the pod. */
export function denialDraft(request: CredentialSummary, uuid: string, pod: string): CredentialDraft {
  const resources = request.resources.length > 0 ? request.resources : [pod];
  return { ...answerTo(request, uuid, { ...request, resources }), kind: 'denial' };
}
