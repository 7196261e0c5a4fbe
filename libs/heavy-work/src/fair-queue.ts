import { LaneFull } from './refusals.js';

/** For whom a task is done. Those with no agent share one turn in their tenant. */
export interface Turn {
  readonly tenant: string;
  readonly agent?: string | undefined;
}

export interface QueueLimits {
  readonly maxWaiting: number;
  readonly maxWaitingPerAgent?: number;
}

/** Tenants take turns, and so do the agents within each. Whoever floods the queue delays mostly themselves. */
export class FairQueue<Item> {
  /** A map keeps the order of insertion, so the first entry of each is next. None is empty. */
  private readonly tenants = new Map<string, Map<string, Item[]>>();
  private size = 0;

  constructor(private readonly limits: QueueLimits) {}

  add({ tenant, agent = '' }: Turn, item: Item): void {
    const { maxWaiting, maxWaitingPerAgent = maxWaiting } = this.limits;
    const agents = this.tenants.get(tenant) ?? new Map<string, Item[]>();
    const items = agents.get(agent) ?? [];
    if (this.size >= maxWaiting || items.length >= maxWaitingPerAgent) throw new LaneFull();
    items.push(item);
    this.tenants.set(tenant, agents.set(agent, items));
    this.size++;
  }

  take(): Item | undefined {
    const [nextTenant] = this.tenants;
    const [nextAgent] = nextTenant?.[1] ?? [];
    if (!nextTenant || !nextAgent) return undefined;
    const [tenant, agents] = nextTenant;
    const [agent, items] = nextAgent;
    agents.delete(agent);
    if (items.length > 1) agents.set(agent, items);
    this.tenants.delete(tenant);
    if (agents.size > 0) this.tenants.set(tenant, agents);
    this.size--;
    return items.shift();
  }
}
