import { Authenticator, type Account } from '@podstead/client';
import type { UserCredentials } from '@podstead/testing';
import { randomUUID } from 'node:crypto';

export type User = Account & { readonly pod: string; readonly credentials: UserCredentials };

/** Two users of the server under test. They are filled in before the first test runs. */
export interface Users {
  olga: User;
  ravi: User;
}

export async function loggedIn(credentials: UserCredentials): Promise<User> {
  const account = await (await Authenticator.open()).logIn(credentials).getOrThrow();
  return { ...account, pod: credentials.pod, credentials };
}

export const newFolder = ({ pod }: User) => `${pod}${randomUUID()}/`;
export const refused = (status: number) => ({ kind: 'error', status });
export const faulted = (message: RegExp) => ({
  kind: 'exception',
  exception: { message: { asymmetricMatch: (text: string) => message.test(text) } },
});
