import { parameterValues } from './header-parameters.js';

/** What the challenges in an answer's `WWW-Authenticate` give for a parameter, whatever their scheme (RFC 9110 §11.6.1). */
export function challengeValues(response: Response, name: 'as_uri' | 'ticket' | 'error'): string[] {
  return parameterValues(response.headers.get('www-authenticate') ?? '', name);
}
