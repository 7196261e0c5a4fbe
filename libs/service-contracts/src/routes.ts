/** The public paths of each service. An entry covers that path and everything below it. */
export const SERVICE_PATHS = {
  identity: ['/.well-known/openid-configuration', '/oidc', '/account', '/admin', '/id'],
  storage: ['/.well-known/solid', '/pods', '/provision', '/views'],
  authorization: ['/.well-known/uma2-configuration', '/uma'],
  'access-grant': [
    '/.well-known/vc-configuration',
    '/issue',
    '/verify',
    '/status',
    '/derive',
    '/query',
    '/vc',
    '/key',
    '/credentials',
  ],
  notification: ['/notifications'],
  audit: ['/activity'],
  wallet: ['/datawallet', '/app'],
} as const;

export type ServiceName = keyof typeof SERVICE_PATHS;

export const SERVICE_NAMES = Object.keys(SERVICE_PATHS) as ServiceName[];

/** `/` itself is the credential issuer's document. A browser is sent on from there to the wallet. */
const ROOT_SERVICE: ServiceName = 'access-grant';

const OWNERS = new Map<string, ServiceName>(
  SERVICE_NAMES.flatMap((service) => SERVICE_PATHS[service].map((path) => [path, service] as const)),
);

export function serviceAt(path: string): ServiceName | undefined {
  if (path === '/') return ROOT_SERVICE;
  const end = path.indexOf('/', path.startsWith('/.well-known/') ? '/.well-known/'.length : 1);
  return OWNERS.get(end === -1 ? path : path.slice(0, end));
}

/** Clients look for these at whichever origin they have in hand, so every host of a tenant answers them. */
export function isDiscoveryPath(path: string): boolean {
  return path === '/' || path.startsWith('/.well-known/');
}
