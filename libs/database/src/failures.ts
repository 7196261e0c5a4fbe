import { errorCode, errorMessage } from '@podstead/problems';

// SQLSTATE classes 08 (connection), 53 (resources) and 57 (shutdown), and the socket errors beneath them.
const UNAVAILABLE_CODE = /^(08\w{3}|53\w{3}|57\w{3}|ECONNREFUSED|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|EPIPE)$/;
// The driver gives these no code.
const UNAVAILABLE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying|Client has encountered a connection|read ECONNRESET)/;
const UNAVAILABLE_MONGODB =
  /^Mongo(Network|NetworkTimeout|ServerSelection|PoolCleared|WaitQueueTimeout|TopologyClosed|WriteConcern)Error$|^PoolCleared/;

/** The database cannot be reached just now; the same call may work later. */
export function isDatabaseUnavailable(error: unknown): boolean {
  return (
    UNAVAILABLE_CODE.test(errorCode(error) ?? '') ||
    UNAVAILABLE_MESSAGE.test(errorMessage(error)) ||
    UNAVAILABLE_MONGODB.test((error as Error | undefined)?.name ?? '')
  );
}

export function isUniqueViolation(error: unknown): boolean {
  return errorCode(error) === '23505';
}

/** PostgreSQL's text and JSON types cannot hold U+0000, and `jsonb` cannot hold half of a surrogate pair. */
export function isUnstorableText(error: unknown): boolean {
  if (errorCode(error) === '22P02') return ((error as { detail?: string }).detail ?? '').includes('surrogate');
  return errorCode(error) === '22021' || errorCode(error) === '22P05';
}
