import type { ResourcePath, TenantId, WebId } from '@podstead/identifiers';
import type { AccessControlKind, NewViewDefinition, ViewFault } from '@podstead/service-contracts';
import type { Generated } from 'kysely';

interface InPod {
  tenant: TenantId;
  pod_id: string;
}

export interface Tables {
  pods: {
    tenant: TenantId;
    name: string;
    id: string;
    owner: WebId | null;
    access_control: AccessControlKind;
    used_bytes: Generated<number>;
    resource_count: Generated<number>;
    history_bytes: Generated<number>;
    history_since: Date | null;
    created_at: Generated<Date>;
    erased_at: Date | null;
  };
  resources: InPod & { depth: number; path: ResourcePath; id: string; creator: WebId | null; view_id: string | null };
  contents: InPod & { hash: string; body: Buffer | null; blob: string | null; uses: number };
  loose_blobs: { tenant: TenantId; blob: string; due_at: Date };
  json_ld_contexts: InPod & { url: string; document: string };
  versions: InPod & {
    path: ResourcePath;
    revision: string;
    resource_id: string;
    content_type: string;
    content: string;
    size: number;
    modified_at: Date;
    retired_at: Date;
    deleted: boolean;
  };
  view_definitions: {
    tenant: TenantId;
    id: string;
    name: string;
    definition: NewViewDefinition;
    creator: WebId;
    created_at: Generated<Date>;
  };
  view_bindings: {
    tenant: TenantId;
    id: string;
    definition: NewViewDefinition;
    creator: WebId;
    creator_issuer: string;
    creator_client: string | null;
    source_owner: WebId;
    source_pod: string;
    source_pod_id: string;
    source_path: ResourcePath;
    source_id: string;
    destination_owner: WebId;
    destination_pod: string;
    destination_path: ResourcePath;
    state: Generated<'active' | 'ending' | 'ended'>;
    claimed_until: Generated<Date>;
    created_at: Generated<Date>;
  };
  view_refreshes: {
    position: Generated<number>;
    tenant: TenantId;
    binding_id: string;
    path: ResourcePath;
    with_members: Generated<boolean>;
  };
  view_faults: { tenant: TenantId; binding_id: string; path: ResourcePath; kind: ViewFault['kind']; detail: string };
  import_entries: InPod & {
    import_id: string;
    depth: number;
    path: ResourcePath;
    entry: string;
    body: Buffer | null;
    blob: string | null;
    staged_at: Generated<Date>;
  };
}
