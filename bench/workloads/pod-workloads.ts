import { succeeded, type TestSession } from '@podstead/testing';
import { randomUUID } from 'node:crypto';
import type { PreparedRequest } from '../measuring/connection.js';
import { run, type Load } from '../measuring/load.js';

/** A pod on some server, and its owner's login. */
export interface Pod extends Pick<TestSession, 'accessToken' | 'proof'> {
  readonly pod: string;
}

export interface Step {
  readonly method: string;
  readonly url: string;
  readonly contentType?: string;
  readonly body?: string;
}

export const CONNECTIONS = 32;
export const DOCUMENTS = 200;
/** The documents inherit their rules from the pod's root. */
export const FOLDER = 'one/two/three/four/five/';

/** About 1 KB of Turtle that no other call gives, so that no server can save work by recognising it. */
export function turtleDocument(): string {
  const lines = Array.from(
    { length: 11 },
    (_, index) =>
      `<#item${index}> schema:description "Entry ${index} of a made-up document, to give it a realistic size." .`,
  );
  return `@prefix schema: <https://schema.org/> .\n<> schema:identifier "${randomUUID()}" .\n${lines.join('\n')}\n`;
}

export const documentUrl = ({ pod }: Pod, index: number): string => `${pod}${FOLDER}document-${index % DOCUMENTS}.ttl`;
export const write = (method: string, url: string): Step => ({
  method,
  url,
  contentType: 'text/turtle',
  body: turtleDocument(),
});

async function signed(owner: Pod, { method, url, contentType, body }: Step): Promise<PreparedRequest> {
  const { pathname, search } = new URL(url);
  const headers = {
    authorization: `DPoP ${owner.accessToken}`,
    dpop: await owner.proof(method, url),
    ...(contentType ? { 'content-type': contentType } : { accept: 'text/turtle, application/json' }),
  };
  return { method, path: pathname + search, headers, body };
}

export function loadOf(owner: Pod, step: (index: number) => Step, connections = CONNECTIONS): Load {
  const requests = async (count: number): Promise<PreparedRequest[]> => {
    const prepared: PreparedRequest[] = [];
    while (prepared.length < count) {
      const from = prepared.length;
      const length = Math.min(500, count - from);
      prepared.push(...(await Promise.all(Array.from({ length }, (_, index) => signed(owner, step(from + index))))));
    }
    return prepared;
  };
  return { origin: new URL(owner.pod).origin, connections, requests };
}

/** Sets things up, where every request must succeed. The first goes alone, since it may create containers. */
export async function fill(owner: Pod, count: number, step: (index: number) => Step, connections = 8): Promise<void> {
  const load = loadOf(owner, step, connections);
  const [first, ...rest] = await load.requests(count);
  if (first) await succeeded(fetch(load.origin + first.path, first));
  const { failures } = await run(load, rest);
  if (Object.keys(failures).length > 0) throw new Error(`Setting up ${owner.pod} failed: ${JSON.stringify(failures)}`);
}

export function writeDocuments(owner: Pod): Promise<void> {
  return fill(owner, DOCUMENTS, (index) => write('PUT', documentUrl(owner, index)));
}

export const reading = (owner: Pod): Load =>
  loadOf(owner, (index) => ({ method: 'GET', url: documentUrl(owner, index) }));

/** Each needs the documents to be there. */
export const WORKLOADS = {
  get: (owner) => Promise.resolve(reading(owner)),
  put: (owner) => Promise.resolve(loadOf(owner, (index) => write('PUT', documentUrl(owner, index)))),

  patch(owner) {
    const load = loadOf(owner, (index) => ({
      method: 'PATCH',
      url: documentUrl(owner, index),
      contentType: 'text/n3',
      body: `@prefix solid: <http://www.w3.org/ns/solid/terms#> .
        _:patch a solid:InsertDeletePatch ; solid:inserts { <#item1> <https://schema.org/keywords> "${randomUUID()}" . } .`,
    }));
    // Each run starts from documents of 1 KB again.
    return Promise.resolve({ ...load, requests: (count) => writeDocuments(owner).then(() => load.requests(count)) });
  },

  async post(owner) {
    const container = `${owner.pod}${FOLDER}posts/`;
    await fill(owner, 1, () => write('PUT', `${container}first.ttl`));
    return loadOf(owner, () => write('POST', container));
  },

  async list(owner) {
    const container = `${owner.pod}${FOLDER}members/`;
    await fill(owner, 1000, (index) => write('PUT', `${container}member-${index}.ttl`));
    return loadOf(owner, () => ({ method: 'GET', url: container }), 4);
  },
} satisfies Record<string, (owner: Pod) => Promise<Load>>;
