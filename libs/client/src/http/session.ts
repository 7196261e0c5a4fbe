export type Fetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>;

/** Who is calling. An `Account` is one, and so is any other library's authenticated `fetch` with its WebID. */
export interface Session {
  readonly webId?: string | undefined;
  readonly fetch: Fetch;
}

export const ANONYMOUS: Session = { fetch: (input, init) => fetch(input, init) };

export function webIdOf({ webId }: Session): string {
  if (webId === undefined) throw new TypeError('This needs a session with a WebID. Log in first.');
  return webId;
}
