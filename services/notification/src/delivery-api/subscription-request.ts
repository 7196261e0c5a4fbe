import type { Tenant } from '@podstead/service-contracts';
import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { receiverMistake } from '../webhooks/receiver-url.js';
import { mutualTls } from '../webhooks/sender.js';
import { EVENT_TYPES, STORAGE_TYPES } from './occurrences.js';

export type Scope = 'user' | 'system';

const ISO_DURATION = /^P(?=.)(\d+Y)?(\d+M)?(\d+W)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/;

function isCertificate(pem: string): boolean {
  try {
    return new X509Certificate(pem).raw.length > 0;
  } catch {
    return false;
  }
}

const authentication = z.object({
  type: z.literal('mtls'),
  parameters: z.object({
    serverCertificate: z.string().max(20_000).refine(isCertificate, 'must be a PEM certificate'),
  }),
});

// Java clients write null for what they leave out.
const subscriptionRequest = z.object({
  type: z.array(z.enum(EVENT_TYPES)).min(1),
  dispatch: z.object({ type: z.literal('webhook'), uri: z.string(), authentication: authentication.nullish() }),
  storage: z.string().nullish(),
  purpose: z.string().max(1024).nullish(),
  dataMinimization: z
    .object({ retentionPeriod: z.string().max(64).regex(ISO_DURATION, 'must be a duration such as P30D').nullish() })
    .nullish(),
});

export type SubscriptionRequest = z.infer<typeof subscriptionRequest>;

export function subscriptionRequestFor(tenant: Tenant, scope: Scope): z.ZodType<SubscriptionRequest> {
  return subscriptionRequest.superRefine(({ type, dispatch, storage }, context) => {
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message });
    const mistake = receiverMistake(tenant, dispatch.uri);
    if (mistake !== undefined) refuse('dispatch.uri', mistake);
    if (scope === 'user' && !storage && type.some((each) => STORAGE_TYPES.includes(each))) {
      refuse('storage', 'is needed for events about resources and containers');
    }
    if (!dispatch.authentication) return;
    if (!/^https:/i.test(dispatch.uri)) refuse('dispatch.uri', 'must be an https URL for mutual TLS');
    if (!mutualTls(tenant, dispatch.authentication.parameters.serverCertificate)) {
      refuse('dispatch.authentication', 'needs a client certificate, and the operator has not set one');
    }
  });
}
