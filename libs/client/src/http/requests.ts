import { HttpError } from '../model/result.js';
import { mediaTypeOf } from './media-type.js';
import type { Session } from './session.js';

async function reasonOf(response: Response): Promise<string> {
  const text = await response.text().catch(() => '');
  if (mediaTypeOf(response) === 'text/plain') return text.trim().slice(0, 500);
  try {
    const body = JSON.parse(text) as Record<string, unknown>;
    const reasons = [body.detail, body.message, body.error_description, body.error];
    return reasons.find((reason) => typeof reason === 'string') ?? '';
  } catch {
    return '';
  }
}

export async function refusal(response: Response, method: string, url: string): Promise<HttpError> {
  const reason = (await reasonOf(response)) || response.statusText;
  return new HttpError(response.status, `${method} ${url} answered ${response.status}${reason && `: ${reason}`}`);
}

/** Throws an `HttpError` unless the answer is a success. */
export async function send(session: Session, method: string, url: string, init: RequestInit = {}): Promise<Response> {
  // A browser would otherwise answer from its cache, which knows nothing of other devices or of revocations.
  const response = await session.fetch(url, { cache: 'no-store', ...init, method });
  if (!response.ok) throw await refusal(response, method, url);
  return response;
}

export async function getJson<T>(session: Session, url: string): Promise<T> {
  const response = await send(session, 'GET', url, { headers: { accept: 'application/ld+json, application/json' } });
  return (await response.json()) as T;
}

export function postJson(session: Session, url: string, body: unknown, type = 'application/json'): Promise<Response> {
  return send(session, 'POST', url, { headers: { 'content-type': type }, body: JSON.stringify(body) });
}

/** Frees the connection of an answer whose body nobody will read. */
export async function discard(response: Response): Promise<void> {
  await response.body?.cancel().catch(() => undefined);
}

/** The arguments of a `fetch`, for a wrapper that adds credentials and may have to ask again. */
export class PendingRequest {
  readonly url: string;
  readonly method: string;
  /** A stream can be sent only once. */
  readonly repeatable: boolean;

  constructor(
    private readonly input: string | URL | Request,
    private readonly init: RequestInit = {},
  ) {
    const request = input instanceof Request ? input : new Request(input);
    this.url = request.url;
    this.method = (init.method ?? request.method).toUpperCase();
    this.repeatable = !(init.body instanceof ReadableStream || Symbol.asyncIterator in Object(init.body));
  }

  /** `url` replaces the target, after a redirect. */
  send(credentials: Record<string, string>, url = this.url): Promise<Response> {
    const original = this.input instanceof Request ? this.input.clone() : undefined;
    const headers = new Headers(this.init.headers ?? original?.headers);
    for (const [name, value] of Object.entries(credentials)) headers.set(name, value);
    const target = original && (url === this.url ? original : new Request(url, original));
    return fetch(target ?? url, { ...this.init, method: this.method, headers });
  }
}
