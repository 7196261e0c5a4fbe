import type { Tenant } from '@podstead/service-contracts';

export const SESSION_COOKIE = 'podstead_session';
/** Repeated in every form, which a page from elsewhere cannot do. */
export const FORM_COOKIE = 'podstead_form';
export const LANGUAGE_COOKIE = 'podstead_language';
/** The provider sets it for the path of one authorization. */
export const INTERACTION_COOKIE = 'podstead_interaction';

export function isSecure({ origins }: Tenant): boolean {
  return origins.identity.startsWith('https:');
}

/** The prefix keeps a neighbouring host from planting the cookie. Browsers allow it only over https. */
export function siteCookieName(tenant: Tenant, name: string): string {
  return isSecure(tenant) ? `__Host-${name}` : name;
}
