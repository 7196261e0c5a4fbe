import type { TenantId } from '@podstead/identifiers';
import type { Selectable } from 'kysely';
import type { JsonWebKey } from 'node:crypto';

export interface RulesTables {
  rules: {
    tenant: TenantId;
    resource_id: string;
    pod_id: string;
    hash: string;
    turtle: string;
    modified_at: Date;
  };
}

export type RulesRow = Selectable<RulesTables['rules']>;

export interface KeyTables {
  uma_keys: { tenant: TenantId; private_jwk: JsonWebKey };
}
