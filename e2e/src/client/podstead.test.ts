import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { Authenticator, Resources } from '@podstead/client';
import { startMockServer, startSite, type TestSite } from '@podstead/testing';
import { Visitor } from '../identity/visitor.fixture.js';
import { describeAccess } from './access.fixture.js';
import { describeOnAnyServer } from './any-server.fixture.js';
import { describeExamples } from './examples.fixture.js';
import { describeGrants } from './grants.fixture.js';
import { describeResources } from './resources.fixture.js';
import { loggedIn, newFolder, refused, type Users } from './users.fixture.js';

let server: TestSite;
beforeAll(async () => void (server = await startSite()));
afterAll(() => server.stop());

function usersWith(accessControl: 'acp' | 'wac') {
  const users = {} as Users;
  beforeAll(async () => {
    for (const name of ['olga', 'ravi'] as const) users[name] = await loggedIn(await server.addUser({ accessControl }));
  });
  return users;
}

describe('the SDK on ACP pods', () => {
  const users = usersWith('acp');
  describeOnAnyServer(users, 'acp');
  describeGrants(users);
  describeExamples(users);

  // The Community Solid Server answers 401 at such a URL.
  it('lists and deletes a container that the server spells another way', async () => {
    const resources = new Resources(users.olga);
    const folder = `${newFolder(users.olga)}bills,%c3%a9t%c3%a9%7E/`;
    await resources.create(`${folder}june/rent`).getOrThrow();
    expect(await resources.list(folder).getOrThrow()).toMatchObject([{ url: expect.stringMatching(/\/june\/$/) }]);
    await resources.deleteRecursively(folder).getOrThrow();
    expect(await resources.list(folder)).toMatchObject(refused(404));
  });
});

describe('the SDK on WAC pods', () => {
  const users = usersWith('wac');
  // Contacts and entities are the same requests on either kind of pod.
  describeResources(users);
  describeAccess(users, 'wac');
  describeGrants(users);
});

it('logs two users in from one browser, as an app with a Client ID Document', async () => {
  const app = await startMockServer((_request, response) => {
    const document = {
      '@context': 'https://www.w3.org/ns/solid/oidc-context.jsonld',
      client_id: `${app.url}/id`,
      redirect_uris: [`${app.url}/app-home`],
      grant_types: ['authorization_code', 'refresh_token'],
      scope: 'openid webid offline_access',
    };
    response.writeHead(200, { 'content-type': 'application/ld+json' }).end(JSON.stringify(document));
  });
  try {
    const [auth, visitor] = [await Authenticator.open(), new Visitor()];
    const people = [await server.addUser(), await server.addUser()];
    for (const person of people) {
      const options = { issuer: server.url, clientId: `${app.url}/id`, redirectUri: `${app.url}/app-home` };
      await visitor.open(await auth.beginLogin(options).getOrThrow());
      await (await visitor.enter(person)).allow();
      await auth.completeLogin(visitor.url).getOrThrow();
    }
    for (const { webId, pod } of people) {
      await auth.account(webId)!.accessToken({ forceRefresh: true }).getOrThrow();
      expect(await new Resources(auth.account(webId)).create(`${pod}mine`)).toMatchObject({ kind: 'success' });
    }
  } finally {
    await app.stop();
  }
});
