import { Injectable } from '@nestjs/common';
import { Problem } from '@podstead/problems';
import type { ActiveGrant, Caller, Tenant } from '@podstead/service-contracts';
import { Clock } from '@podstead/service-runtime';
import { LRUCache } from 'lru-cache';
import { credentialUrl, uuidOf, type CredentialRecord } from '../model/credential-record.js';
import { exactResource } from '../model/lookup-keys.js';
import { CredentialStore } from '../store/credential-store.js';
import { Verifier } from './verifier.js';

interface DatedGrant {
  readonly grant: ActiveGrant;
  readonly issuedAt: number;
  readonly expiresAt: number;
}

const MAX_CACHED_RESOURCES = 50_000;

function activeGrantOf(tenant: Tenant, { uuid, creator, createdWith, terms }: CredentialRecord): ActiveGrant {
  const { recipients, inherit, modes, purposes } = terms;
  const resources = terms.resources.flatMap((url) => exactResource(url) ?? []);
  return {
    id: credentialUrl(tenant, uuid),
    grantor: creator,
    grantedWith: createdWith,
    recipients,
    resources,
    inherit,
    modes,
    purposes,
  };
}

/** Answers the authorization service. */
@Injectable()
export class GrantsInForce {
  /** Terms never change, so they can be kept. Whether a grant is revoked is asked every time. */
  private readonly terms = new LRUCache<string, DatedGrant>({
    maxSize: MAX_CACHED_RESOURCES,
    sizeCalculation: ({ grant }) => grant.resources.length + 1,
  });

  constructor(
    private readonly store: CredentialStore,
    private readonly verifier: Verifier,
    private readonly clock: Clock,
  ) {}

  async among(tenant: Tenant, ids: readonly string[]): Promise<ActiveGrant[]> {
    const grants = await Promise.all(ids.map((id) => this.inForce(tenant, id)));
    return grants.filter((grant) => grant !== undefined);
  }

  async accept(caller: Caller, presented: unknown): Promise<ActiveGrant> {
    const { stored, failures } = await this.verifier.examine(caller, presented);
    if (!stored || failures.length > 0) {
      throw new Problem('forbidden', `The ${failures.map(({ reason }) => reason).join(', and the ')}.`);
    }
    const { kind } = stored.terms;
    if (kind !== 'grant') throw new Problem('forbidden', `The credential is an access ${kind}, not a grant.`);
    return activeGrantOf(caller.tenant, stored);
  }

  private async inForce(tenant: Tenant, id: string): Promise<ActiveGrant | undefined> {
    const uuid = uuidOf(tenant, id);
    if (uuid === undefined || (await this.store.stateOf(tenant.id, uuid)) !== 'Active') return undefined;
    const dated = this.terms.get(`${tenant.id} ${id}`) ?? (await this.load(tenant, uuid));
    const now = this.clock.now().getTime();
    return dated && dated.issuedAt <= now && now < dated.expiresAt ? dated.grant : undefined;
  }

  private async load(tenant: Tenant, uuid: string): Promise<DatedGrant | undefined> {
    const [record] = await this.store.find(tenant.id, [uuid]);
    if (record?.terms.kind !== 'grant') return undefined;
    const dated = { grant: activeGrantOf(tenant, record), issuedAt: record.issuedAt, expiresAt: record.expiresAt };
    this.terms.set(`${tenant.id} ${dated.grant.id}`, dated);
    return dated;
  }
}
