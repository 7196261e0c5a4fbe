import { REPOSITORY } from '@podstead/testing';
import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020.js';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const DOCUMENT = readFileSync(`${REPOSITORY}docs/openapi.yaml`, 'utf8');

const mediaTypeOf = (headers) => headers.get('content-type')?.split(';')[0].trim() ?? '';

/** Replaces references, and makes a member that the document does not name a mistake. */
function closed(node, root) {
  if (Array.isArray(node)) return node.map((each) => closed(each, root));
  if (typeof node !== 'object' || node === null) return node;
  if (node.$ref)
    return closed(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], root),
      root,
    );
  const copy = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, closed(value, root)]));
  return copy.type === 'object' && copy.properties ? { additionalProperties: false, ...copy } : copy;
}

/** Holds real exchanges against docs/openapi.yaml, and remembers which operations have succeeded. */
export class Contract {
  readonly api;
  readonly operations;
  private readonly exercised = new Set();
  private readonly ajv = addFormats(new Ajv({ allErrors: true, validateSchema: false, code: { optimize: false } }));
  private readonly validators = new Map();

  constructor() {
    const written = parse(DOCUMENT);
    this.api = closed(written, written);
    this.operations = Object.entries(this.api.paths).flatMap(([path, item]) =>
      Object.entries(item)
        .filter(([key]) => key !== 'parameters')
        .map(([method, operation]) => ({
          security: this.api.security,
          ...operation,
          method: method.toUpperCase(),
          path,
          pattern: new RegExp(`^${path.replaceAll('.', '\\.').replace(/\{\w+\}/g, '[^/]+')}$`),
        })),
    );
  }

  get unexercised() {
    return this.operations.filter((each) => !this.exercised.has(each)).map(({ method, path }) => `${method} ${path}`);
  }

  /** A `fetch` that throws unless the document allows the answer and, after a success, the request too. */
  around(send) {
    return async (target, init = {}) => {
      const url = new URL(target);
      const method = init.method ?? 'GET';
      const fitting = this.operations.filter((each) => each.method === method && each.pattern.test(url.pathname));
      const operation = fitting.find(({ path }) => path === url.pathname) ?? fitting[0];
      if (!operation) throw new Error(`${method} ${url.pathname} is not in the document.`);
      const response = await send(url, init);
      const label = `${method} ${operation.path}`;
      const described = operation.responses[response.status] ?? (response.ok ? undefined : operation.responses.default);
      if (!described) throw new Error(`${label} answered ${response.status}, which is not in the document.`);
      await this.checkBody(`The ${response.status} of ${label}`, described.content, response.clone());
      if (!response.ok) return response;

      await this.checkRequest(`The request to ${label}`, operation, new Request(url, init));
      this.exercised.add(operation);
      return response;
    };
  }

  check(label, schema, value) {
    const key = JSON.stringify(schema);
    if (!this.validators.has(key)) this.validators.set(key, this.ajv.compile(schema));
    const validate = this.validators.get(key);
    if (validate(value)) return;
    const mistakes = validate.errors.map(
      ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
    );
    throw new Error(`${label} does not fit the document:\n${mistakes.join('\n')}\n${JSON.stringify(value)}`);
  }

  private async checkRequest(label, { parameters = [], requestBody }, request) {
    const given = [...new URL(request.url).searchParams.keys()];
    const unknown = given.filter((name) => !parameters.some((parameter) => parameter.name === name));
    const missing = parameters
      .filter(({ name, required }) => required && !given.includes(name))
      .map(({ name }) => name);
    if (unknown.length + missing.length > 0)
      throw new Error(`${label} differs in its query: ${[...unknown, ...missing]}.`);
    if (request.body || requestBody?.required) await this.checkBody(label, requestBody?.content, request);
  }

  private async checkBody(label, content, message) {
    const [type, text] = [mediaTypeOf(message.headers), await message.text()];
    if (!content && text === '') return;
    const described = content?.[type] ?? content?.['*/*'];
    if (!described) throw new Error(`${label} has a body of type "${type}", which is not in the document.`);
    if (!described.schema || type.startsWith('multipart/')) return;
    if (type.endsWith('urlencoded'))
      return this.check(label, described.schema, Object.fromEntries(new URLSearchParams(text)));
    const parts = type === 'application/x-ndjson' ? text.trim().split('\n') : [text];
    for (const part of parts) this.check(label, described.schema, type.endsWith('json') ? JSON.parse(part) : part);
  }
}
