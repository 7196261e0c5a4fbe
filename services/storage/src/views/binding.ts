import { resourceUrl, type ResourcePath } from '@podstead/identifiers';
import { backgroundCaller, type Caller, type EventFacts, type Tenant } from '@podstead/service-contracts';
import type { Selectable } from 'kysely';
import type { Address } from '../model/address.js';
import type { Tables } from '../schema/tables.js';

export type Binding = Selectable<Tables['view_bindings']>;
type Ends = Pick<
  Binding,
  'id' | 'source_pod' | 'source_path' | 'source_owner' | 'destination_pod' | 'destination_path'
>;

export const VIEW_TYPE = 'application/json';

export const bindingUrl = (tenant: Tenant, id: string): string => `${tenant.origins.storage}/views/bindings/${id}`;

export function urlOf(tenant: Tenant, { podName, path }: Address): string {
  return resourceUrl(tenant.podUrl(podName), path);
}

/** Of the view at that path, and by default of the whole binding. */
export function sourceOf(binding: Ends, viewPath = binding.destination_path): Address {
  const path = (binding.source_path + viewPath.slice(binding.destination_path.length)) as ResourcePath;
  return { podName: binding.source_pod, path };
}

/** Of the source at that path, and by default of the whole binding. */
export function viewOf(binding: Ends, sourcePath = binding.source_path): Address {
  const path = (binding.destination_path + sourcePath.slice(binding.source_path.length)) as ResourcePath;
  return { podName: binding.destination_pod, path };
}

/** Its creator, through the app that they used. A view shows only what they could read at this moment. */
export function binderOf(tenant: Tenant, { creator, creator_issuer, creator_client }: Binding): Caller {
  const agent = {
    webId: creator,
    issuer: creator_issuer,
    ...(creator_client !== null && { clientId: creator_client }),
  };
  return { ...backgroundCaller(tenant), agent };
}

export function bindingEvent(tenant: Tenant, binding: Ends, what: 'created' | 'ended' | 'deleted'): EventFacts {
  return {
    name: `view-binding-${what}`,
    object: urlOf(tenant, sourceOf(binding)),
    pod: tenant.podUrl(binding.source_pod),
    owner: binding.source_owner,
    detail: { binding: bindingUrl(tenant, binding.id), view: urlOf(tenant, viewOf(binding)) },
  };
}
