import { answerTo, questionsAboutTree, type Question } from './answers.fixture.js';
import { CLOSED, LIBRARY, LIBRARY_STORAGE, MAIN } from './installation.fixture.js';

const at = (as, origin, ...paths) => paths.map((path) => ({ as, url: origin + path }));
const withQuery = (path, parameters) => `${path}?${new URLSearchParams(parameters)}`;

async function aboutHistory(cast, as) {
  const { pod } = cast[as];
  const timeMap = { as, url: `${pod}diary.txt?ext=timemap` };
  const versions = [...(await answerTo(cast, timeMap)).text.matchAll(/<([^>]+ext=memento[^>]+)>/g)];
  return [
    timeMap,
    ...versions.map(([, url]) => ({ as, url })),
    ...at(as, pod, 'deleted.txt'),
    ...at(as, `${MAIN}/datawallet/me/files`, withQuery('/deleted', { url: pod })),
  ];
}

/** All that the release is asked about what it has stored, by subject. Activity is asked for up to `quietSince`. */
export async function questionsAbout(story, cast, quietSince: string): Promise<Record<string, Question[]>> {
  const { mira, omar, namesake } = cast;
  const { credentials, organization, subscriptions } = story;
  const accept = 'application/n-triples';
  const shared = ['public/hello.txt', 'shared/plan.txt', 'diary.txt'];
  const activity = withQuery('/activity', { to: quietSince, limit: '1000' });
  const keys = new Set(Object.values(credentials).map(({ proof }) => proof.verificationMethod));
  return {
    accounts: [
      ...[...Object.values(story.people), organization, story.erased].map(({ webId }) => ({
        as: 'nobody',
        url: webId,
        accept,
      })),
      ...at('operator', MAIN, '/admin/users', '/admin/invitations'),
      ...at('mira', MAIN, '/datawallet/me', '/datawallet/administration/users', '/provision/list'),
    ],
    'an ACP pod': await questionsAboutTree(cast, 'mira', mira.pod),
    'a WAC pod': await questionsAboutTree(cast, 'omar', omar.pod),
    'who may read': ['nobody', 'mira', 'omar', 'gym'].flatMap((as) =>
      [mira, omar].flatMap(({ pod }) => at(as, pod, ...shared)),
    ),
    history: [...(await aboutHistory(cast, 'mira')), ...(await aboutHistory(cast, 'omar'))],
    views: at('mira', MAIN, '/views/registry', '/views/bindings'),
    'requests and grants': [
      ...['mira', 'omar', 'gym', 'shop'].flatMap((as) => at(as, MAIN, '/query?pageSize=100')),
      ...Object.entries({
        SolidAccessGrant: ['Active', 'Revoked', 'Expired'],
        SolidAccessRequest: ['Pending', 'Granted', 'Denied'],
      }).flatMap(([type, all]) => at('mira', MAIN, ...all.map((status) => withQuery('/query', { type, status })))),
      ...at('mira', `${MAIN}/datawallet`, '/me/requests', '/me/grants', '/me/recipients', '/inbox'),
    ],
    'an organization': [
      ...at('mira', `${MAIN}/datawallet${organization.at}`, '', '/members', '/policies', '/requests?state=decided'),
      ...at('mira', `${MAIN}/datawallet${organization.at}`, withQuery('/files/content', { url: organization.study })),
      ...['mira', 'omar', 'gym'].flatMap((as) => at(as, `${MAIN}/datawallet${organization.at}`, '/requests')),
    ],
    subscriptions: [
      ...at('mira', `${MAIN}/notifications`, '/subscriptions', '/system/subscriptions'),
      { as: 'mira', url: new URL(subscriptions.failed.deliveryFailures, MAIN).href },
      ...at('nobody', '', subscriptions.webhookChannel.id, subscriptions.socketChannel.id),
    ],
    tenants: [
      ...at('operator', MAIN, '/admin/tenants'),
      ...at('operator', LIBRARY, '/admin/users'),
      ...at('nobody', CLOSED, '/.well-known/openid-configuration'),
      ...(await questionsAboutTree(cast, 'namesake', namesake.pod)),
      ...at('namesake', LIBRARY, '/query', '/notifications/subscriptions', '/datawallet/me'),
      ...at('namesake', LIBRARY_STORAGE, '/views/registry'),
    ],
    keys: [
      ...[MAIN, LIBRARY].flatMap((origin) => at('nobody', origin, '/oidc/jwks', '/uma/jwks', '/notifications/jwks')),
      ...at('nobody', '', ...keys),
    ],
    activity: [
      ...['mira', 'omar', 'gym'].flatMap((as) => at(as, MAIN, activity)),
      ...at('mira', MAIN, `${activity}&${new URLSearchParams({ grant: credentials.inForce.id })}`),
      ...at('namesake', LIBRARY, activity),
    ],
  };
}
