import { jsonPost } from '@podstead/testing';
import type { Route } from './routes.fixture.js';
import { aSubscription, aViewDefinition, DOCUMENT, type Site } from './site.fixture.js';

export interface Probe {
  /** With its query. */
  path: string;
  init: RequestInit;
}

/** A route that is not listed is tried with every id. */
function idsFor(path: string, { ids }: Site): string[] {
  const known = [
    [/system\/subscriptions/, [ids.systemSubscription, ids.subscription]],
    [/subscriptions/, [ids.subscription]],
    [/invitations/, [ids.invitation]],
    [/views/, [ids.definition, ids.binding]],
    [/organizations/, [ids.organizationRequest]],
    [/^\/vc|inbox|accessgrants|requests/, [ids.grant, ids.request]],
    // These take no id of a person's things.
    [/^\/(oidc|account|key|credentials|status|provision|admin\/(tenants|purges))\/|channels/, [ids.grant]],
  ];
  return known.find(([pattern]) => pattern.test(path))?.[1] ?? Object.values(ids);
}

function pathsOf(path: string, victim: Site, origin: string): string[] {
  const [parameter] = /:\w+|\*/.exec(path) ?? [];
  if (parameter === undefined || path === '/app/*') return [path];
  const values = {
    '*': ['mira/health/', `mira/${DOCUMENT}.acr`, `mira/${DOCUMENT}.meta`, `mira/${DOCUMENT}`, 'acme/a'],
    ':name': ['gym'],
    ':organization': ['acme'],
    // At its own host, whoever knows a channel's URL may use it.
    ...(path.includes('/channels/') && origin !== victim.origin && { ':id': [victim.channel] }),
  };
  return (values[parameter] ?? idsFor(path, victim)).flatMap((value) =>
    pathsOf(path.replace(parameter, value), victim, origin),
  );
}

/** They aim at the victim's things, and are valid, so that only a check of access stands in their way. */
function jsonFor({ path, method }: Route, victim: Site, intruder: Site): unknown {
  const { ids, document } = victim;
  const bodies = [
    [
      /^\/status/,
      { credentialId: victim.grant.id, credentialStatus: [{ type: 'RevocationList2020Status', status: '1' }] },
    ],
    [/^\/verify/, { verifiableCredential: victim.grant }],
    [/accessprompt$/, { resource: document, client: intruder.mira.webId }],
    [/^\/derive/, { verifiableCredential: {} }],
    [/revoke$/, { uuids: [ids.grant] }],
    [/subscriptions$/, aSubscription(victim.mira.pod, 'watching', intruder.webhook)],
    [/reprocess$/, { action: 'retry' }],
    [/Channel2023$/, { type: path.split('/').at(-1), topic: document, sendTo: intruder.webhook }],
    [/websocket$/, { topic: document }],
    [/members$/, { webId: intruder.mira.webId, roles: ['administrator'] }],
    [/policies$/, { container: '/' }],
    [/organizations$/, { name: 'another' }],
    [/files\/access$/, { with: 'public', modes: ['read'] }],
    [/registry$/, aViewDefinition('another')],
    [
      /bindings/,
      {
        sourceResource: document,
        definition: aViewDefinition('copy'),
        destinationResource: `${intruder.mira.pod}copy.json`,
      },
    ],
    [/settings$/, { name: 'Taken over' }],
    [/password$/, { password: 'a new long password' }],
  ];
  return bodies.find(([pattern]) => pattern.test(path))?.[1] ?? (method === 'DELETE' ? undefined : {});
}

/** The parameters by which routes name a thing. Those that refuse an unknown one get none. */
function queryFor(path: string, { document, gym, mira }: Site): string {
  const queries = [
    [/\/files/, { url: path.endsWith('/files') ? `${mira.pod}health/` : document }],
    [/members$|logo$/, { webId: gym.webId }],
    [/policies$/, { container: '/' }],
    [/accessprompt\/resource$/, { webId: mira.webId, type: 'record' }],
    [/stream$/, { topic: document }],
  ];
  const query = queries.find(([pattern]) => pattern.test(path))?.[1];
  return query ? `?${new URLSearchParams(query)}` : '';
}

/** Requests to `origin` that name the victim's things. */
export function probesOf(route: Route, origin: string, victim: Site, intruder: Site): Probe[] {
  const { method, path } = route;
  const form = new URLSearchParams({ csrf: intruder.csrf, clientId: victim.mira.clientId, name: 'another' });
  let content: RequestInit = jsonPost(jsonFor(route, victim, intruder));
  if (/^\/(account|oidc|uma)\//.test(path)) content = { body: form };
  return pathsOf(path, victim, origin).map((each) => ({
    path: each + queryFor(path, victim),
    init: { ...(method !== 'GET' && content), method, redirect: 'manual' },
  }));
}
