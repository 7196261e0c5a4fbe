import { expect } from '@jest/globals';
import { eventually, jsonPost, startMockServer, succeeded } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';

export const NOTIFY = 'http://www.w3.org/ns/solid/notifications#';
export const CONTEXT = 'https://www.w3.org/ns/solid/notification/v1';
export const anonymous = { fetch };

export const json = async (request) => (await succeeded(request)).json();
export const newFolder = (user) => `${user.pod}${randomUUID()}/`;
export const write = (user, url, body = randomUUID()) =>
  succeeded(user.fetch(url, { method: 'PUT', headers: { 'content-type': 'text/plain' }, body }));
export const remove = (user, url) => succeeded(user.fetch(url, { method: 'DELETE' }));

/** In a WAC pod. A reader is a user, or `anonymous` for everyone. */
export function setReaders(owner, url, ...readers) {
  const rule = (reader, modes) => {
    const who = reader.webId ? `acl:agent <${reader.webId}>` : 'acl:agentClass <http://xmlns.com/foaf/0.1/Agent>';
    return `<#${randomUUID()}> a acl:Authorization; ${who}; acl:accessTo <${url}>; acl:default <${url}>; acl:mode ${modes}.`;
  };
  const rules = [rule(owner, 'acl:Read, acl:Write, acl:Control'), ...readers.map((each) => rule(each, 'acl:Read'))];
  const body = `@prefix acl: <http://www.w3.org/ns/auth/acl#>.\n${rules.join('\n')}`;
  return succeeded(owner.fetch(`${url}.acl`, { method: 'PUT', headers: { 'content-type': 'text/turtle' }, body }));
}

export function requestChannel(user, topic, { type = 'WebSocketChannel2023', ...rest } = {}) {
  return user.fetch(`${new URL(topic).origin}/notifications/${type}`, {
    method: 'POST',
    headers: { 'content-type': 'application/ld+json' },
    body: JSON.stringify({ '@context': [CONTEXT], type: NOTIFY + type, topic, ...rest }),
  });
}

export const subscribe = (user, uri, terms, path = 'subscriptions') =>
  user.fetch(`${user.issuer}/notifications/${path}`, jsonPost({ dispatch: { type: 'webhook', uri }, ...terms }));

/** Messages as they arrive. `first(n)` waits until there are that many. */
export class Inbox {
  readonly all = [];

  async first(count) {
    await eventually(() => expect(this.all.length).toBeGreaterThanOrEqual(count));
    return this.all.slice(0, count);
  }
}

export async function openSocket(url, protocols = [], options = {}) {
  const socket = new WebSocket(url, protocols, options);
  const inbox = new Inbox();
  socket.on('message', (data) => inbox.all.push(/^\{/.test(data) ? JSON.parse(data) : String(data)));
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  return Object.assign(inbox, { socket, closed });
}

export async function watch(user, topic, features = {}) {
  const channel = await json(requestChannel(user, topic, features));
  return Object.assign(await openSocket(channel.receiveFrom), { channel });
}

/** A webhook. `answer` gives the status for each request. */
export async function startReceiver(answer = () => 204) {
  const inbox = new Inbox();
  const { url, stop } = await startMockServer(async (incoming, response) => {
    const text = Buffer.concat(await incoming.toArray()).toString();
    const request = {
      url: url + incoming.url,
      method: incoming.method,
      headers: incoming.headers,
      text,
      message: JSON.parse(text),
    };
    response.writeHead(await answer(request, inbox.all.push(request))).end();
  });
  const messages = async (count) => (await inbox.first(count)).map(({ message }) => message);
  return Object.assign(inbox, { url, stop, messages });
}
