import { Injectable } from '@nestjs/common';
import {
  ACCESS_CONTEXT_URL,
  isJsonObject,
  isIssuedContext,
  parseSubmission,
  valuesOf,
  type JsonObject,
  type Submission,
} from '@podstead/credentials';
import { Problem } from '@podstead/problems';
import type { Caller, Tenant } from '@podstead/service-contracts';
import { Proofs } from '../keys/proofs.js';
import { issuerOf } from '../model/credential-record.js';
import { RemoteContexts } from './remote-contexts.js';

const MAX_REMOTE_CONTEXTS = 8;

/** Older clients name v1 by a URL on the issuer's host, which they write with https and no port. */
function withoutAliases(tenant: Tenant, contexts: unknown[]): unknown[] {
  const issuer = issuerOf(tenant);
  const v1 = [issuer, `https://${new URL(issuer).hostname}`, 'https://vc.inrupt.com'].map(
    (at) => `${at}/credentials/v1`,
  );
  return contexts.map((context) => {
    if (v1.includes(context as string)) return ACCESS_CONTEXT_URL.v1;
    return context === `${issuer}/credentials/v2` ? ACCESS_CONTEXT_URL.v2 : context;
  });
}

/** Reads the body of a call to `/issue`. */
@Injectable()
export class SubmissionReader {
  constructor(
    private readonly remoteContexts: RemoteContexts,
    private readonly proofs: Proofs,
  ) {}

  async read(caller: Caller, body: unknown): Promise<Submission> {
    const credential = isJsonObject(body) ? body.credential : undefined;
    if (!isJsonObject(credential) || !isJsonObject(credential.credentialSubject)) {
      throw new Problem('bad-request', 'The body needs a "credential" with a "credentialSubject".');
    }
    const contexts = withoutAliases(caller.tenant, valuesOf(credential['@context']));
    if (!contexts.every(isIssuedContext)) {
      const subject = { ...credential.credentialSubject, '@context': contexts };
      return parseSubmission({ ...credential, credentialSubject: await this.restate(caller, subject) }, 'v2');
    }
    const version = (['v2', 'v1'] as const).find((each) => contexts.includes(ACCESS_CONTEXT_URL[each]));
    if (!version) throw new Problem('bad-request', `The credential's @context must include ${ACCESS_CONTEXT_URL.v2}.`);
    return parseSubmission(credential, version);
  }

  /** Terms of other contexts become full IRIs, so the credential can be read and verified without them, for good. */
  private async restate(caller: Caller, subject: JsonObject): Promise<JsonObject> {
    const loaded = new Map<string, object>();
    for (;;) {
      const outcome = await this.proofs.restate(caller, subject, loaded);
      if ('subject' in outcome) return outcome.subject;
      if ('mistake' in outcome) {
        throw new Problem('bad-request', `The credential is not valid JSON-LD: ${outcome.mistake.slice(0, 500)}`);
      }
      if (loaded.size === MAX_REMOTE_CONTEXTS) {
        throw new Problem('bad-request', `A credential may use at most ${MAX_REMOTE_CONTEXTS} remote contexts.`);
      }
      loaded.set(outcome.missingContext, await this.remoteContexts.load(caller.tenant, outcome.missingContext));
    }
  }
}
