import { Store } from './store.js';

export const API = '/datawallet';

export class ApiError extends Error {
  /** `status` is 0 if no answer came. */
  constructor(
    readonly status: number,
    detail = '',
  ) {
    super(detail);
  }
}

/** Whatever is on screen loads again when this rises. */
export const revision = new Store(0);
export const isSignedOut = new Store(false);

export const refresh = (): void => revision.set(revision.value + 1);

export function withQuery(url: string, query: Readonly<Record<string, string | undefined>>): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return given.length === 0 ? url : `${url}${url.includes('?') ? '&' : '?'}${new URLSearchParams(given).toString()}`;
}

export function failureOf(status: number, body: string): ApiError {
  if (status === 401) isSignedOut.set(true);
  try {
    return new ApiError(status, (JSON.parse(body) as { detail?: string }).detail);
  } catch {
    return new ApiError(status);
  }
}

export async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => Promise.reject(new ApiError(0)));
  if (!response.ok) throw failureOf(response.status, await response.text());
  return response;
}

export async function call<Result>(method: string, url: string, body?: unknown): Promise<Result> {
  const headers = { 'content-type': 'application/json' };
  return (await (await request(url, { method, headers, body: JSON.stringify(body) })).json()) as Result;
}

export const get = <Result>(url: string): Promise<Result> => call('GET', url);

export async function change<Result>(method: string, url: string, body?: unknown): Promise<Result> {
  const result = await call<Result>(method, url, body);
  refresh();
  return result;
}
