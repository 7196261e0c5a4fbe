import {
  cachedPackage,
  freePort,
  jsonPost,
  newProofSigner,
  startProgram,
  succeeded,
  temporaryDirectory,
} from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCUMENTS, FOLDER, turtleDocument } from '../workloads/pod-workloads.js';
import type { Target } from './target.js';

/** It takes 60 writes a minute, so its documents are put straight into its folder. */
export async function startJavascriptSolidServer(): Promise<Target> {
  const command = join(await cachedPackage('javascript-solid-server', '0.0.81'), 'bin/jss.js');
  const [port, root] = [await freePort(), temporaryDirectory()];
  const url = `http://localhost:${port}`;
  const options = [
    '--port',
    String(port),
    '--host',
    '127.0.0.1',
    '--root',
    root,
    '--idp',
    '--idp-issuer',
    `${url}/`,
    '--quiet',
  ];
  const secret = `TOKEN_SECRET=${randomUUID()}`;
  const program = await startProgram('env', [secret, process.execPath, command, 'start', ...options], port, root);

  const login = { email: 'owner@example.org', password: 'a-long-password' };
  await succeeded(fetch(`${url}/.pods`, jsonPost({ name: 'owner', ...login })));
  mkdirSync(join(root, 'owner', FOLDER), { recursive: true });
  for (let index = 0; index < DOCUMENTS; index++)
    writeFileSync(join(root, 'owner', FOLDER, `document-${index}.ttl`), turtleDocument());

  const { proof } = await newProofSigner();
  const headers = { 'content-type': 'application/json', dpop: await proof('POST', `${url}/idp/credentials`) };
  const tokens = await succeeded(fetch(`${url}/idp/credentials`, { ...jsonPost(login), headers }));
  const { access_token: accessToken } = (await tokens.json()) as { access_token: string };
  return {
    owner: { pod: `${url}/owner/`, accessToken, proof },
    async stop() {
      await program.kill();
      rmSync(root, { recursive: true });
    },
  };
}
