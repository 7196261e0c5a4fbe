import { Injectable } from '@nestjs/common';
import { memberPath, resourceUrl, type ResourcePath } from '@podstead/identifiers';
import { isProblem, Problem } from '@podstead/problems';
import { IdentityApi, StorageApi, type AgentCaller, type MemberInfo } from '@podstead/service-contracts';
import { requireOrdinary } from '../files/own-resources.js';
import { orNothing } from '../requests/credentials.js';

const WALLET = '/wallet/' as ResourcePath;
/** In the order in which they are made. */
const CONTAINERS = ['inbox/', 'wallet/', 'accessrequests/', 'accessgrants/'];

/** The part of a person's first pod that the ESS wallet uses. */
@Injectable()
export class WalletFolder {
  constructor(
    private readonly storage: StorageApi,
    private readonly identity: IdentityApi,
  ) {}

  async isPrepared(caller: AgentCaller): Promise<boolean> {
    const pod = await this.pod(caller);
    if (pod === undefined) return false;
    const existing = await this.storage.contentTypes(caller, { urls: CONTAINERS.map((path) => pod + path) });
    return Object.keys(existing).length === CONTAINERS.length;
  }

  /** Every step can be repeated, and the last container is made only once the inbox is open. */
  async prepare(caller: AgentCaller): Promise<void> {
    if (await this.isPrepared(caller)) return;
    const pod = (await this.pod(caller)) ?? (await this.createPod(caller));
    for (const url of CONTAINERS.map((path) => pod + path)) {
      await this.storage.createContainer(caller, { url }).catch((error: unknown) => {
        if (!isProblem(error, 'precondition-failed')) throw error;
      });
      if (url !== `${pod}inbox/`) continue;
      await this.storage.share(caller, { url, with: 'public', modes: ['append'] });
      await this.identity.linkInProfile(caller, { webId: caller.agent.webId, inbox: url, storage: pod });
    }
  }

  async files(caller: AgentCaller): Promise<MemberInfo[]> {
    const pod = await this.pod(caller);
    if (pod === undefined) return [];
    const files: MemberInfo[] = [];
    let after: string | undefined;
    do {
      const page = await this.storage
        .list(caller, { url: resourceUrl(pod, WALLET), after, limit: 1000 })
        .catch(orNothing);
      files.push(...(page?.items.filter(({ isContainer }) => !isContainer) ?? []));
      after = page?.next;
    } while (after !== undefined);
    return files;
  }

  async requirePod(caller: AgentCaller): Promise<string> {
    const pod = await this.pod(caller);
    if (pod === undefined) throw new Problem('not-found', 'You have no pod here. Sign up first.');
    return pod;
  }

  async urlOf(caller: AgentCaller, fileName: string): Promise<string> {
    return requireOrdinary(resourceUrl(await this.requirePod(caller), memberPath(WALLET, fileName)));
  }

  private async pod(caller: AgentCaller): Promise<string | undefined> {
    return (await this.storage.podsOf(caller, { owner: caller.agent.webId }))[0]?.url;
  }

  private async createPod(caller: AgentCaller): Promise<string> {
    const { webId } = caller.agent;
    const name = caller.tenant.accountName(webId);
    if (!name) throw new Problem('forbidden', 'Your WebID is hosted elsewhere, so provision a pod here first.');
    return (await this.storage.createPod(caller, { name, owner: webId })).url;
  }
}
