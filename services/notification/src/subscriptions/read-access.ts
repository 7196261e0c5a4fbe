import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { canonicalResourceUrl, type TenantId } from '@podstead/identifiers';
import { isProblem, Problem } from '@podstead/problems';
import { backgroundCaller, StorageApi, type Caller, type EventFacts } from '@podstead/service-contracts';
import { Tenants } from '@podstead/service-runtime';
import type { Subscriber } from '../model/subscription.js';

export interface ReadableTopic {
  /** In canonical form. */
  readonly url: string;
  readonly etag: string | undefined;
  /** For events, so that the pod's owner sees them. */
  readonly facts: Omit<EventFacts, 'name'>;
}

/** No request can have a longer URL. */
const MAX_TOPIC_LENGTH = 16_000;

interface Finding extends ReadableTopic {
  readonly mayRead: boolean;
}

/** Hearing of a resource's changes needs Read on it: when subscribing, and again at each delivery. */
@Injectable()
export class ReadAccess {
  constructor(
    private readonly storage: StorageApi,
    private readonly tenants: Tenants,
    private readonly outbox: Outbox,
  ) {}

  /** `mistake` is the refusal of a URL that lies in no pod. */
  async require(
    caller: Caller,
    topic: string,
    mistake: 'bad-request' | 'unprocessable' = 'bad-request',
  ): Promise<ReadableTopic> {
    const found = await this.find(caller, topic);
    if (!found) throw new Problem(mistake, 'Only the URL of a resource in a pod on this server can be watched.');
    if (found.mayRead) return found;
    this.outbox.note(caller, { ...found.facts, name: 'subscription-refused' });
    if (!caller.agent) throw new Problem('unauthenticated', 'Sign in first: this resource is not public.');
    throw new Problem('forbidden', 'Watching a resource needs Read access to it.');
  }

  /** Asked just before a message is sent. If that is under a grant, the owner sees it as a use of the grant. */
  async allowsDelivery(tenantId: TenantId, subscriber: Subscriber, url: string): Promise<boolean> {
    const caller = { ...backgroundCaller(await this.tenants.byId(tenantId)), ...subscriber };
    const found = caller.tenant.suspended ? undefined : await this.find(caller, url);
    if (found?.mayRead && found.facts.grant) this.outbox.note(caller, { ...found.facts, name: 'notification-sent' });
    return found?.mayRead === true;
  }

  private async find(caller: Caller, topic: string): Promise<Finding | undefined> {
    const url = topic.length > MAX_TOPIC_LENGTH ? undefined : canonicalResourceUrl(topic);
    if (url === undefined) return undefined;
    const access = await this.storage.accessTo(caller, { url }).catch((error: unknown) => {
      if (!isProblem(error) || error.status >= 500) throw error;
    });
    if (!access) return undefined;
    const { pod, decision, etag } = access;
    const grant = decision.grants.find(({ modes }) => modes.includes('read'));
    const facts = {
      object: url,
      pod: pod.url,
      owner: pod.owner,
      grant: grant && { id: grant.id, purposes: grant.purposes },
    };
    return { url, etag, facts, mayRead: decision.modes.includes('read') };
  }
}
