import { NOTIFY, PIM, SOLID, XSD } from '@podstead/rdf';
import type { Tenant } from '@podstead/service-contracts';

const CHANNEL_TYPES = ['WebSocketChannel2023', 'WebhookChannel2023', 'StreamingHTTPChannel2023'];

/** Inrupt's clients read only its first subject, so it has one. */
export function discoveryDocument({ origins, settings }: Tenant): string {
  return `@prefix ess: <http://inrupt.com/ns/ess#>.
@prefix solid: <${SOLID}>.

[] a solid:DiscoveryDocument;
  solid:maxPodsPerOwner "${settings.maxPodsPerOwner}"^^<${XSD}int>;
  solid:notificationGateway <${origins.notification}/notifications/gateway>;
  solid:provision <${origins.storage}/provision/>;
  ess:ConsentManagementUI <${origins.wallet}/app/access-request>.
`;
}

/** Solid Protocol, Storage Description. Some clients expect the subscriptions on the storage, others on `<>`. */
export function storageDescription({ origins }: Tenant, podUrl: string): string {
  const serviceOf = (type: string): string => `<${origins.notification}/notifications/${type}>`;
  const services = CHANNEL_TYPES.map(serviceOf).join(', ');
  const features = 'notify:accept, notify:endAt, notify:rate, notify:startAt, notify:state';
  return `@prefix notify: <${NOTIFY}>.

<${podUrl}> a <${PIM}Storage>; notify:subscription ${services}.
<> notify:subscription ${services}.
${CHANNEL_TYPES.map((type) => `${serviceOf(type)} notify:channelType notify:${type}; notify:feature ${features}.`).join('\n')}
`;
}
