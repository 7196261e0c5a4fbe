import { linksOf } from '@podstead/http-headers';
import { isContainerPath, resourceUrl, ROOT_PATH, type ResourcePath } from '@podstead/identifiers';
import { LDP, PATCH_MEDIA_TYPES, RDF_MEDIA_TYPES, SOLID } from '@podstead/rdf';
import { rulesSuffix, type Decision, type PodRef, type Tenant } from '@podstead/service-contracts';
import type { ServerResponse } from 'node:http';
import { DESCRIPTION_SUFFIX, STORAGE_DESCRIPTION_PATH } from '../model/address.js';
import { typesOf } from '../model/resource.js';

const ANY_RDF = RDF_MEDIA_TYPES.join(', ');
const ANY_PATCH = PATCH_MEDIA_TYPES.join(', ');
const CONTAINER_TYPES = [`${LDP}Container`, `${LDP}BasicContainer`];
// Also as an IRI, such as that of rdf:type.
const TYPE_RELATION = /(^|[/#])type$/;

export const link = (target: string, relation: string): string => `<${target}>; rel="${relation}"`;

export function asksForContainer(linkHeader: string | string[] | undefined): boolean {
  return linksOf(linkHeader).some(
    ({ target, relations }) => CONTAINER_TYPES.includes(target) && relations.some((each) => TYPE_RELATION.test(each)),
  );
}

export function storageDescriptionLink(pod: PodRef): string {
  return link(pod.url + STORAGE_DESCRIPTION_PATH.slice(1), `${SOLID}storageDescription`);
}

/** They follow from the URL alone, so they reveal nothing, and refusals carry them too. */
export function resourceLinks({ origins }: Tenant, pod: PodRef, path: ResourcePath, suffix = ''): string {
  const url = resourceUrl(pod.url, path);
  const stream = `${origins.notification}/notifications/stream?topic=${encodeURIComponent(url + suffix)}`;
  return [
    ...(suffix ? [`${LDP}Resource`] : typesOf(path)).map((type) => link(type, 'type')),
    link(url + rulesSuffix(pod), 'acl'),
    suffix ? link(url, 'describes') : link(url + DESCRIPTION_SUFFIX, 'describedby'),
    storageDescriptionLink(pod),
    link(stream, `${SOLID}updatesViaStreamingHttp2023`),
  ].join(', ');
}

/** All links go in one header, which is the form that every parser reads. */
export function addLinks(response: ServerResponse, ...links: string[]): void {
  const earlier = response.getHeader('link');
  response.setHeader('link', (earlier === undefined ? links : [earlier, ...links]).join(', '));
}

export function addOwnerLink(response: ServerResponse, pod: PodRef, path: ResourcePath): void {
  if (path === ROOT_PATH)
    addLinks(response, link(pod.owner.replace(/[^ -~]+|,/g, encodeURIComponent), `${SOLID}owner`));
}

export function setMethods(response: ServerResponse, methods: readonly string[], path?: ResourcePath): void {
  response.setHeader('allow', methods.join(', '));
  if (methods.includes('PATCH')) response.setHeader('accept-patch', ANY_PATCH);
  if (methods.includes('POST')) response.setHeader('accept-post', `${ANY_RDF}, */*`);
  if (methods.includes('PUT')) response.setHeader('accept-put', path && !isContainerPath(path) ? '*/*' : ANY_RDF);
}

export function setWacAllow(response: ServerResponse, { modes, publicModes }: Omit<Decision, 'grants'>): void {
  response.setHeader('wac-allow', `user="${modes.join(' ')}",public="${publicModes.join(' ')}"`);
}

export function setUpdatesVia(response: ServerResponse, { origins }: Tenant): void {
  response.setHeader('updates-via', `ws${origins.notification.slice('http'.length)}/notifications/solid-0.1`);
}
