import { logIn } from '@podstead/testing';
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAIN } from './installation.fixture.js';

/** A GET. `as` is one of the story's people, `operator`, or `nobody`. */
export interface Question {
  as: string;
  url: string;
  accept?: string;
}

const HEADERS = ['content-type', 'etag', 'last-modified', 'memento-datetime'];

/** Signs everyone in with their client credentials. */
export async function castOf(people: object, dataDir: string) {
  const { adminToken } = JSON.parse(readFileSync(join(dataDir, 'server.json'), 'utf8'));
  const asOperator = (url, init = {}) =>
    fetch(url, { ...init, headers: { ...init.headers, authorization: `Bearer ${adminToken}` } });
  const cast = { nobody: { fetch }, operator: { fetch: asOperator, issuer: MAIN } };
  for (const [name, person] of Object.entries(people)) cast[name] = { ...person, ...(await logIn(person)) };
  return cast;
}

/** The labels of blank nodes mean nothing. */
const statementsIn = (text) => text.replace(/_:\S+/g, '_:b').split('\n').filter(Boolean).sort();

/** A document in a pod counts byte for byte. */
async function bodyOf(response: Response, isStored: boolean) {
  const type = response.headers.get('content-type') ?? '';
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!isStored && /n-triples/.test(type)) return { statements: statementsIn(String(bytes)) };
  if (!isStored && /json/.test(type)) return { json: JSON.parse(String(bytes)) };
  if (/^text\/|json|link-format/.test(type) && bytes.length < 10_000) return { text: String(bytes) };
  return { size: bytes.length, sha256: hash('sha256', bytes) };
}

/** Of a refusal, only the status counts. An `ETag` counts for what was stored, since apps keep it for `If-Match`. */
export async function answerTo(cast, { as, url, accept }: Question) {
  const response = await cast[as].fetch(url, { headers: accept ? { accept } : {} });
  const { status } = response;
  const isStored = url.includes('/pods/') && !accept;
  const body = await bodyOf(response, isStored);
  if (!response.ok) return { status };
  const headers = HEADERS.filter((name) => response.headers.has(name) && (isStored || name !== 'etag'));
  return { status, headers: Object.fromEntries(headers.map((name) => [name, response.headers.get(name)])), ...body };
}

/** Every container and document below `url`, each with its description and its rules. */
export async function questionsAboutTree(cast, as: string, url: string): Promise<Question[]> {
  const accept = 'application/n-triples';
  const { headers } = await cast[as].fetch(url, { method: 'HEAD' });
  const [, rules] = /<([^>]+)>; rel="acl"/.exec(headers.get('link'));
  const beside = [`${url}.meta`, rules].map((each) => ({ as, url: new URL(each, url).href, accept }));
  const converted = /turtle|ld\+json/.test(headers.get('content-type')) ? [{ as, url, accept }] : [];
  if (!url.endsWith('/')) return [{ as, url }, ...converted, ...beside];

  const questions = [{ as, url, accept }, ...beside];
  for (const statement of (await answerTo(cast, questions[0])).statements) {
    const [, member] = /ldp#contains> <([^>]+)>/.exec(statement) ?? [];
    if (member) questions.push(...(await questionsAboutTree(cast, as, member)));
  }
  return questions;
}
