import type { ResourcePath, TenantId, WebId } from '@podstead/identifiers';
import type { AccessControlKind } from '@podstead/service-contracts';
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
}
