import { afterAll, expect, it } from '@jest/globals';
import { createCertificates, eventually, TestServer } from '@podstead/testing';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import { json, subscribe, write } from './notifications.fixture.js';

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

async function certificates() {
  const { directory, caFile, certFile, keyFile } = await createCertificates();
  const [ca, cert, key] = [caFile, certFile, keyFile].map((file) => readFileSync(file, 'utf8'));
  rmSync(directory, { recursive: true });
  return { ca, cert, key };
}

it("shows a webhook our certificate, and trusts only the subscription's", async () => {
  const [ours, theirs] = [await certificates(), await certificates()];
  const received = [];
  const hook = createServer({ ...theirs, ca: ours.ca, requestCert: true }, (request, response) => {
    received.push(request.url);
    response.end();
  });
  await once(hook.listen(0, '127.0.0.1'), 'listening');
  const server = await TestServer.start({
    PODSTEAD_WEBHOOK_CLIENT_CERTIFICATE: ours.cert,
    PODSTEAD_WEBHOOK_CLIENT_KEY: ours.key,
    PODSTEAD_WEBHOOK_ATTEMPTS: '1',
  });
  cleanUps.push(
    () => server.stop(),
    () => hook.close(),
  );
  const mira = await server.addUser();

  const failuresOf = {};
  for (const [name, serverCertificate] of Object.entries({ authority: theirs.ca, own: theirs.cert, wrong: ours.ca })) {
    const uri = `https://127.0.0.1:${hook.address().port}/${name}`;
    const dispatch = { type: 'webhook', uri, authentication: { type: 'mtls', parameters: { serverCertificate } } };
    const terms = { type: ['ResourceCreated'], storage: mira.pod, dispatch };
    failuresOf[name] = (await json(subscribe(mira, uri, terms))).deliveryFailures;
  }
  await write(mira, `${mira.pod}note`);
  await eventually(async () => {
    expect((await json(mira.fetch(failuresOf.wrong))).items).toMatchObject([
      { response: expect.stringMatching(/certificate/) },
    ]);
    expect(received.sort()).toEqual(['/authority', '/own']);
  });
});
