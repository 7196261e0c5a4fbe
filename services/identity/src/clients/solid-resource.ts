/** The one resource that the provider knows. Its audience is in every token. */
export const SOLID = { audience: 'solid', resource: 'urn:solid', scope: 'openid webid offline_access' };
