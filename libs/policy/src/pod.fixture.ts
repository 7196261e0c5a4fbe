import { resourceUrl, type ResourcePath, type WebId } from '@podstead/identifiers';
import type { AccessControlKind, ActiveGrant, Agent, PodRef } from '@podstead/service-contracts';
import { compileRules, decide, explain, newPodRules, NO_GROUPS, scopeOf, withSharing } from './index.js';
import type { Groups, Layer } from './index.js';

export const POD = 'https://pods.example/pods/olga/';
export const webIdOf = (name: string) => `https://id.example/${name}` as WebId;
export const agentOf = (name: string, rest: Partial<Agent> = {}): Agent => ({
  webId: webIdOf(name),
  clientId: 'https://apps.example/notes',
  issuer: 'https://issuers.example/main',
  ...rest,
});

export const PREFIXES = `
  @prefix acl: <http://www.w3.org/ns/auth/acl#> . @prefix acp: <http://www.w3.org/ns/solid/acp#> .
  @prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix vc: <http://www.w3.org/ns/solid/vc#> .
  @prefix id: <https://id.example/> . @prefix app: <https://apps.example/> . @prefix issuer: <https://issuers.example/> .
`;

export const aGrant = (terms: Partial<ActiveGrant> = {}): ActiveGrant => ({
  id: 'https://pods.example/vc/1',
  grantor: webIdOf('olga'),
  recipients: [webIdOf('ravi')],
  resources: [`${POD}a/`],
  inherit: true,
  modes: ['read'],
  purposes: [],
  ...terms,
});

interface Circumstances {
  grants?: ActiveGrant[];
  grantsOnly?: boolean;
  groups?: Groups;
  ancestors?: string[];
}

/** Olga's pod in memory, with `/a/`, `/a/b/`, `/a/b/c`, `/a/doc` and `/ab/`. Cora made `/a/doc`. */
export class TestPod {
  readonly pod: PodRef;
  readonly paths = ['/', '/a/', '/a/b/', '/a/b/c', '/a/doc', '/ab/'] as ResourcePath[];
  readonly documents = new Map<string, string>();

  constructor(accessControl: AccessControlKind, documents: Record<string, string> = {}) {
    this.pod = { id: 'pod', url: POD, owner: webIdOf('olga'), accessControl };
    this.documents.set('/', newPodRules(this.pod));
    for (const [path, turtle] of Object.entries(documents)) this.documents.set(path, PREFIXES + turtle);
  }

  governed(path: string) {
    return { accessControl: this.pod.accessControl, url: resourceUrl(POD, path as ResourcePath) };
  }

  layers(): Layer[] {
    return this.paths.map((path) => {
      const turtle = this.documents.get(path);
      const rules = turtle === undefined ? undefined : compileRules(this.governed(path), turtle);
      return { path, rules, creator: path === '/a/doc' ? webIdOf('cora') : undefined };
    });
  }

  decisions(path: string, agent: Agent | undefined, circumstances: Circumstances = {}, layers = this.layers()) {
    const { grants = [], grantsOnly = false, groups = NO_GROUPS, ancestors = [] } = circumstances;
    const scope = (each: string) => scopeOf(this.pod, layers, each as ResourcePath);
    return decide({ target: scope(path), ancestors: ancestors.map(scope), agent, grants, grantsOnly }, groups);
  }

  /** As in a `WAC-Allow` header. */
  modes(path: string, who?: string | Agent, circumstances?: Circumstances): string {
    return this.decisions(path, typeof who === 'string' ? agentOf(who) : who, circumstances)[0]!.modes.join(' ');
  }

  explain(path: string) {
    return explain(this.pod, this.layers(), path as ResourcePath);
  }

  share(path: string, sharing: Parameters<typeof withSharing>[2]): void {
    const above = (each: string) => each === path || (each.endsWith('/') && path.startsWith(each));
    const holder = this.paths.findLast((each) => above(each) && this.documents.has(each))!;
    const nearest = { ...this.governed(holder), turtle: this.documents.get(holder)! };
    this.documents.set(path, withSharing(this.governed(path), nearest, sharing));
  }
}
