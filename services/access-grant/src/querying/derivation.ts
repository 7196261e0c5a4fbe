import { Injectable } from '@nestjs/common';
import { CredentialExample, kindOfType, type JsonObject } from '@podstead/credentials';
import { Problem } from '@podstead/problems';
import type { AgentCaller, CredentialFilter } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { partiesOf, uuidOf, type StoredCredential } from '../model/credential-record.js';
import { CredentialStore, type Search } from '../store/credential-store.js';
import { CredentialReader } from './credential-reader.js';

const SCAN_SIZE = 200;
const MAX_CANDIDATES = 20_000;
/** Inrupt's libraries read no more than 10 MiB. */
const MAX_RESULT_BYTES = 10_000_000;

const tooWide = (): Problem =>
  new Problem('unprocessable', 'Too many credentials fit this example. Narrow it, or page through /query.');

/** As much of the example as the index knows. */
function filterOf(example: CredentialExample): CredentialFilter {
  const inConsent = (member: string): string | undefined =>
    example.textsAt(new RegExp(`^credentialSubject/(has|provided)Consent/${member}$`))[0];
  return {
    kind: example
      .textsAt(/^type$/)
      .map(kindOfType)
      .find(Boolean),
    fromAgent: example.textsAt(/^credentialSubject\/id$/)[0],
    toAgent: example.textsAt(
      /^credentialSubject\/(hasConsent\/isConsentForDataSubject|providedConsent\/isProvidedTo\w*)$/,
    )[0],
    resource: inConsent('forPersonalData'),
    purpose: inConsent('forPurpose'),
  };
}

/** Finds the caller's credentials that resemble an example. Revoked ones are included. */
@Injectable()
export class Derivation {
  constructor(
    private readonly store: CredentialStore,
    private readonly reader: CredentialReader,
    private readonly clock: Clock,
  ) {}

  /** Gives the signed documents, newest first. */
  async derive(
    caller: AgentCaller,
    written: JsonObject,
    { includeExpired }: { includeExpired: boolean },
  ): Promise<string[]> {
    const example = new CredentialExample(written);
    const limit = caller.tenant.settings.grantQueryPropertyLimit;
    const isWholeCredential = typeof written.id === 'string' && written.proof !== undefined;
    if (!isWholeCredential && example.propertyCount > limit) {
      throw new Problem('bad-request', `The example may have at most ${limit} properties.`);
    }
    const now = this.clock.now().getTime();
    const search = {
      ...this.reader.beginSearch(caller, filterOf(example)),
      ...(!includeExpired && { expiresAfter: now }),
    };
    const candidates =
      typeof written.id === 'string' ? await this.named(caller, written.id, search) : this.scan(search);

    const documents: string[] = [];
    let bytes = 0;
    for await (const { issuedAt, expiresAt, document } of candidates) {
      const isCurrent = issuedAt <= now && now < expiresAt;
      if (!(isCurrent || includeExpired) || !example.matches(JSON.parse(document))) continue;
      bytes += Buffer.byteLength(document);
      if (bytes > MAX_RESULT_BYTES) throw tooWide();
      documents.push(document);
    }
    return documents;
  }

  private async named({ tenant, agent }: AgentCaller, id: string, { anyFacet }: Search): Promise<StoredCredential[]> {
    const uuid = uuidOf(tenant, id);
    const found = uuid === undefined ? [] : await this.store.find(tenant.id, [uuid]);
    return found.filter(
      (each) => partiesOf(each).includes(agent.webId) && anyFacet?.some((one) => each.facets.includes(one)),
    );
  }

  private async *scan(search: Search): AsyncGenerator<StoredCredential> {
    let from: string | undefined;
    for (let scanned = 0; scanned <= MAX_CANDIDATES; scanned += SCAN_SIZE) {
      const found = await this.store.search(search, { towards: 'older', from, limit: SCAN_SIZE });
      yield* found;
      if (found.length < SCAN_SIZE) return;
      from = found.at(-1)?.position;
    }
    throw tooWide();
  }
}
