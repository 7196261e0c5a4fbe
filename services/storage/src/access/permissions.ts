import { Injectable } from '@nestjs/common';
import { Outbox } from '@podstead/events';
import { ancestorPaths, type ResourcePath } from '@podstead/identifiers';
import { Logger } from '@podstead/logging';
import { errorMessage, Problem } from '@podstead/problems';
import {
  AuthorizationApi,
  type AccessMode,
  type Caller,
  type Decision,
  type EventFacts,
} from '@podstead/service-contracts';
import { targetOf, type Located } from '../model/resource.js';

/** A caller who has been let in, with the grant that they used. */
export interface Actor {
  readonly caller: Caller;
  readonly grant?: EventFacts['grant'];
}

/** The decisions for the nearest container that exists and for each missing one below it, and then for the target. */
export interface WriteDecisions {
  readonly above: readonly Decision[];
  readonly target: Decision;
}

const NOTHING: Decision = { modes: [], publicModes: [], grants: [] };

function grantFor({ grants }: Decision, modes: readonly AccessMode[]): Actor['grant'] {
  const gives = (mode: AccessMode): boolean => modes.includes(mode) || (mode === 'write' && modes.includes('append'));
  const grant = grants.find((each) => each.modes.some(gives));
  return grant && { id: grant.id, purposes: grant.purposes };
}

/** Web Access Control, HTTP Method and Access Mode Mapping. ACP pods are held to the same. */
@Injectable()
export class Permissions {
  constructor(
    private readonly authorization: AuthorizationApi,
    private readonly outbox: Outbox,
    private readonly logger: Logger,
  ) {}

  async decide(caller: Caller, located: Located): Promise<Decision> {
    return (await this.ask(caller, located))[0] ?? NOTHING;
  }

  /** `withParent` asks about the parent even if the target exists. */
  async decideWrite(caller: Caller, located: Located, withParent = false): Promise<WriteDecisions> {
    const { path, resource, lineage } = located;
    const ancestors = resource && !withParent ? [] : ancestorPaths(path).slice(resource ? -1 : lineage.length - 1);
    const [target = NOTHING, ...above] = await this.ask(caller, located, ancestors);
    return { target, above: ancestors.map((_path, index) => above[index] ?? NOTHING) };
  }

  async require(caller: Caller, located: Located, ...modes: AccessMode[]): Promise<Actor> {
    return this.check(caller, located, await this.decide(caller, located), modes);
  }

  /** Write on the resource, or all that it takes to create it. */
  async requirePut(caller: Caller, located: Located): Promise<Actor> {
    const decisions = await this.decideWrite(caller, located);
    if (!located.resource) this.checkCreation(caller, located, decisions, 'write');
    return this.check(caller, located, decisions.target, ['write']);
  }

  check(caller: Caller, located: Located, decision: Decision, modes: readonly AccessMode[]): Actor {
    if (!modes.every((mode) => decision.modes.includes(mode))) throw this.refusal(caller, located, modes);
    return { caller, grant: grantFor(decision, modes) };
  }

  /** Each resource that gets created needs `mode`, and Append on its parent. */
  checkCreation(caller: Caller, located: Located, { above, target }: WriteDecisions, mode: AccessMode): void {
    const chain = [...above, target];
    const allowed = chain
      .slice(1)
      .every(({ modes }, index) => modes.includes(mode) && chain[index]?.modes.includes('append'));
    if (!allowed) throw this.refusal(caller, located, [mode]);
  }

  /** For what spans a whole pod. The rules of the root still count, since they may shut the owner's app out. */
  async requireOwner(caller: Caller, root: Located): Promise<void> {
    if (caller.agent?.webId !== root.pod.owner) throw this.refusal(caller, root, ['control']);
    await this.require(caller, root, 'read', 'control');
  }

  /** Records the refusal. Its text is the same whether or not the resource exists. */
  refusal(caller: Caller, { pod, url }: Pick<Located, 'pod' | 'url'>, modes: readonly AccessMode[]): Problem {
    const detail = { modes, ...(caller.grants && { presentedGrants: caller.grants }) };
    this.outbox.note(caller, { name: 'access-refused', object: url, pod: pod.url, owner: pod.owner, detail });
    if (caller.agent) return new Problem('forbidden', 'The access rules of this resource do not allow you to do this.');
    return new Problem('unauthenticated', 'Sign in first: this resource is not open to everyone.');
  }

  noteRead({ caller, grant }: Actor, { pod, url }: Pick<Located, 'pod' | 'url'>): void {
    this.outbox.note(caller, { name: 'resource-read', object: url, pod: pod.url, owner: pod.owner, grant });
  }

  undecided(cause: unknown): Problem {
    this.logger.warn({ err: errorMessage(cause) }, 'An access decision could not be made.');
    const headers = { 'retry-after': '1' };
    return new Problem('unavailable', 'Access cannot be checked just now. Try again shortly.', { headers, cause });
  }

  private async ask(caller: Caller, located: Located, ancestors: ResourcePath[] = []): Promise<Decision[]> {
    try {
      return await this.authorization.decide(caller, { ...targetOf(located), ancestors });
    } catch (error) {
      throw this.undecided(error);
    }
  }
}
