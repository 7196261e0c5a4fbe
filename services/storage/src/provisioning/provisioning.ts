import { Injectable } from '@nestjs/common';
import { isUniqueViolation } from '@podstead/database';
import { ancestorPaths, ROOT_PATH, type AccountName, type ResourcePath } from '@podstead/identifiers';
import { Problem } from '@podstead/problems';
import { TURTLE } from '@podstead/rdf';
import {
  AuthorizationApi,
  IdentityApi,
  type AgentCaller,
  type Caller,
  type NewPod,
  type PodRef,
  type Tenant,
} from '@podstead/service-contracts';
import { randomUUID } from 'node:crypto';
import type { PoolClient } from 'pg';
import type { Draft } from '../commits/draft.js';
import { PodWriter } from '../commits/pod-writer.js';
import { inlineContent } from '../model/content.js';
import { podRefOf } from '../model/resource.js';
import { PodStore } from '../pods/pod.store.js';
import { INBOX, PUBLIC_TYPE_INDEX, starterDocuments } from './starter-documents.js';

const nameIsTaken = (name: string): Problem => new Problem('conflict', `The pod name "${name}" is taken.`);

function tooManyPods({ settings }: Tenant): Problem {
  return new Problem('forbidden', `One WebID may own at most ${settings.maxPodsPerOwner} pods.`);
}

@Injectable()
export class Provisioning {
  constructor(
    private readonly pods: PodStore,
    private readonly writer: PodWriter,
    private readonly authorization: AuthorizationApi,
    private readonly identity: IdentityApi,
  ) {}

  /** A further pod, which the caller asks for themselves. */
  async provision(caller: AgentCaller, accessControl: NewPod['accessControl']): Promise<PodRef> {
    const { tenant, agent } = caller;
    const isMember = tenant.accountName(agent.webId) !== undefined;
    const { podProvisioning } = tenant.settings;
    if (podProvisioning === 'closed' || (podProvisioning === 'members' && !isMember)) {
      throw new Problem('forbidden', 'This site does not let you create a pod. Ask its administrators.');
    }
    const pod = await this.create(caller, { name: randomUUID() as AccountName, owner: agent.webId, accessControl });
    if (isMember) await this.identity.linkInProfile(caller, { webId: agent.webId, storage: pod.url });
    return pod;
  }

  async create(caller: Caller, request: NewPod): Promise<PodRef> {
    const { tenant } = caller;
    const { name, owner, accessControl = 'acp' } = request;
    const existing = await this.pods.named(tenant, name);
    if (existing?.owner === owner) return podRefOf(existing);
    if (existing || (await this.pods.wasErased(tenant, name))) throw nameIsTaken(name);
    if ((await this.pods.ownedBy(tenant, owner)).length >= tenant.settings.maxPodsPerOwner) throw tooManyPods(tenant);

    const pod = { id: randomUUID(), url: tenant.podUrl(name), owner, accessControl };
    const ids = await this.writeFirstRules(caller, pod);
    try {
      await this.writer.transaction(
        tenant,
        pod,
        (transaction) => transaction.edit([], (draft) => this.furnish(caller, pod, ids, draft)),
        (client) => this.insert(client, tenant, name, pod),
      );
    } catch (error) {
      if (isUniqueViolation(error)) return this.create(caller, request);
      throw error;
    }
    return pod;
  }

  /** The rules come first, for resources that do not exist yet, so that no pod is ever without them. */
  private async writeFirstRules(caller: Caller, pod: PodRef): Promise<Map<ResourcePath, string>> {
    const paths = [...ancestorPaths(PUBLIC_TYPE_INDEX), PUBLIC_TYPE_INDEX];
    const lineage = paths.map((path) => ({ path, id: randomUUID(), creator: pod.owner }));
    await this.authorization.provisionPod(caller, { pod, path: ROOT_PATH, lineage: lineage.slice(0, 1) });
    const { tenant, trace } = caller;
    const asOwner = { tenant, trace, agent: { webId: pod.owner, issuer: tenant.origins.identity } };
    await this.authorization.share(asOwner, { pod, path: PUBLIC_TYPE_INDEX, lineage, with: 'public', modes: ['read'] });
    return new Map(lineage.map(({ path, id }) => [path, id]));
  }

  private async insert(client: PoolClient, tenant: Tenant, name: string, pod: PodRef): Promise<void> {
    await client.query('select pg_advisory_xact_lock(hashtext($1), hashtext($2))', [tenant.id, pod.owner]);
    const { rowCount } = await client.query(
      `insert into pods (tenant, name, id, owner, access_control) select $1, $2, $3, $4, $5
       where (select count(*) from pods where tenant = $1 and owner = $4 and name <> $2) < $6`,
      [tenant.id, name, pod.id, pod.owner, pod.accessControl, tenant.settings.maxPodsPerOwner],
    );
    if (rowCount === 0) throw tooManyPods(tenant);
  }

  private furnish(caller: Caller, pod: PodRef, ids: Map<ResourcePath, string>, draft: Draft): void {
    const save = (path: ResourcePath, turtle?: string): void => {
      const document = turtle === undefined ? undefined : { contentType: TURTLE, content: inlineContent(turtle) };
      draft.save({ caller }, path, { document, fields: { id: ids.get(path) ?? randomUUID(), creator: pod.owner } });
    };
    for (const path of [...ancestorPaths(PUBLIC_TYPE_INDEX), INBOX]) save(path);
    for (const [path, turtle] of starterDocuments(pod.owner)) save(path, turtle);
    // One event stands for the pod and all that it starts with.
    const facts = { name: 'pod-provisioned', object: pod.url, pod: pod.url, owner: pod.owner };
    draft.events.splice(0, Infinity, { caller, facts: { ...facts, detail: { accessControl: pod.accessControl } } });
  }
}
