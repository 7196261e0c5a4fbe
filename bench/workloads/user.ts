import { logIn, type TestSession, type UserCredentials } from '@podstead/testing';

export type User = UserCredentials & TestSession;

/** With a new token, since a part of the benchmark can outlast one. */
export const loggedIn = async (user: UserCredentials): Promise<User> => ({ ...user, ...(await logIn(user)) });
