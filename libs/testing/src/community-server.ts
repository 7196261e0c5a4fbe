import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { startProgram } from './outside-program.js';
import type { UserCredentials } from './session.js';
import { freePort, temporaryDirectory } from './scratch.js';
import { cachedPackage } from './tool-cache.js';

/** For `node --import`. Some servers have no setting for the address that they listen on. */
const LOOPBACK_ONLY = `data:text/javascript,${encodeURIComponent(`
  import { Server } from 'node:net';
  const { listen } = Server.prototype;
  Server.prototype.listen = function (port, ...rest) {
    return /^\\d+$/.test(port) ? listen.call(this, port, '127.0.0.1', rest.find((each) => each?.call)) : listen.call(this, port, ...rest);
  };`)}`;

export interface CommunityUser extends UserCredentials {
  readonly email: string;
  readonly password: string;
}

export interface CommunityServer {
  /** With no final slash. */
  readonly url: string;
  /** The root of its file back end. */
  readonly directory: string;
  readonly pid: number | undefined;
  addUser(name: string): Promise<CommunityUser>;
  /** Ends it and keeps its data, for `launch`. */
  halt(): Promise<void>;
  launch(): Promise<void>;
  stop(): Promise<void>;
}

async function addUser(url: string, name: string): Promise<CommunityUser> {
  const call = async <Result>(target: string, token?: string, body?: object): Promise<Result> => {
    const headers = {
      ...(body && { 'content-type': 'application/json' }),
      ...(token && { authorization: `CSS-Account-Token ${token}` }),
    };
    const response = await fetch(target, {
      method: body ? 'POST' : 'GET',
      headers,
      body: body && JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${target} answered ${response.status}: ${await response.text()}`);
    return (await response.json()) as Result;
  };
  interface Index {
    controls: { password: { create: string }; account: { pod: string; clientCredentials: string } };
  }
  const { authorization: token } = await call<{ authorization: string }>(`${url}/.account/account/`, undefined, {});
  const { controls } = await call<Index>(`${url}/.account/`, token);
  const login = { email: `${name}@example.org`, password: `${name}-password` };
  await call(controls.password.create, token, login);
  const { pod, webId } = await call<{ pod: string; webId: string }>(controls.account.pod, token, { name });
  const client = await call<{ id: string; secret: string }>(controls.account.clientCredentials, token, { name, webId });
  return { ...login, webId, pod, issuer: url, clientId: client.id, clientSecret: client.secret };
}

/** A real Community Solid Server on loopback, with its file back end. It is installed on first use. */
export async function startCommunityServer(accessControl: 'wac' | 'acp' = 'wac'): Promise<CommunityServer> {
  const root = await cachedPackage('@solid/community-server', '7.2.0');
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const directory = temporaryDirectory();
  const config = `@css:config/${accessControl === 'wac' ? 'file' : 'file-acp'}.json`;
  const args = [
    '--import',
    LOOPBACK_ONLY,
    join(root, 'bin/server.js'),
    '-c',
    config,
    '-f',
    directory,
    '-p',
    String(port),
    '-l',
    'error',
  ];
  let program = await startProgram(process.execPath, args, port, root);
  return {
    url,
    directory,
    get pid() {
      return program.child.pid;
    },
    addUser: (name) => addUser(url, name),
    halt: () => program.kill(),
    async launch() {
      program = await startProgram(process.execPath, args, port, root);
    },
    async stop() {
      await program.kill();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}
