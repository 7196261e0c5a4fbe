import { Problem } from '@podstead/problems';

type UmaErrorCode = 'invalid_request' | 'unsupported_grant_type' | 'invalid_grant' | 'request_denied';

/** A problem that is an OAuth error too (UMA 2.0 Grant §3.3.6). */
export function umaRefusal(error: UmaErrorCode, description: string): Problem {
  return new Problem(error === 'request_denied' ? 'forbidden' : 'bad-request', description, { extensions: { error } });
}
