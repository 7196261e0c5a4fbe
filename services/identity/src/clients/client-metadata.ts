import type { ClientMetadata } from 'oidc-provider';
import { z } from 'zod';

const MAX_REDIRECT_URIS = 100;
const GRANT_TYPES = ['authorization_code', 'refresh_token'];
// A browser would run or read these itself, and not hand them to an app.
const UNSAFE_SCHEME = /^(javascript|vbscript|data|blob|file|filesystem|about|view-source):$/;

/** Phone apps use schemes of their own, with or without a dot in them. */
const redirectUris = z
  .array(
    z
      .string()
      .max(2000)
      .refine((uri) => {
        const url = URL.parse(uri);
        return url !== null && !uri.includes('#') && !UNSAFE_SCHEME.test(url.protocol);
      }, 'must be an absolute URL that leads to an app, with no fragment'),
  )
  .max(MAX_REDIRECT_URIS);

/** JSON-LD lets a document leave out the brackets around one value. */
const oneOrMore = <T>(list: z.ZodType<T>): z.ZodType<T> =>
  z.preprocess((value) => (typeof value === 'string' ? [value] : value), list);

/** The part of RFC 7591 that counts here. Anything else is ignored, as its §2 allows. */
export const AppMetadata = z.object({
  client_name: z
    .string()
    .transform((name) => name.trim().slice(0, 100) || undefined)
    .optional()
    .catch(undefined),
  application_type: z.enum(['web', 'native']).default('web'),
  redirect_uris: oneOrMore(redirectUris.min(1)),
  post_logout_redirect_uris: oneOrMore(redirectUris).default([]),
  // Never `client_credentials`: those are made by the person whom they stand for.
  grant_types: oneOrMore(z.array(z.string()))
    .default(GRANT_TYPES)
    .transform((types) => GRANT_TYPES.filter((type) => types.includes(type)))
    .refine((types) => types.includes('authorization_code'), 'must include authorization_code'),
  id_token_signed_response_alg: z.enum(['ES256', 'RS256']).default('ES256'),
});

export function mistakesIn({ issues }: z.ZodError): string {
  return issues
    .slice(0, 5)
    .map(({ path, message }) => `${path.join('.') || 'metadata'}: ${message}`)
    .join('; ');
}

export function isWebUrl(uri: string): boolean {
  return /^https?:/i.test(uri);
}

/** The Android library registers no address for this, so one in the app's own scheme counts too. */
export function mayReturnAfterLogout(client: ClientMetadata, uri: string): boolean {
  const registered = [...(client.post_logout_redirect_uris ?? []), ...(client.redirect_uris ?? [])];
  const scheme = URL.parse(uri)?.protocol;
  return registered.some((each) => each === uri || (!isWebUrl(each) && new URL(each).protocol === scheme));
}
