import { isContainerPath } from '@podstead/identifiers';
import { link } from '../http/headers.js';
import type { Address } from '../model/address.js';

export const LINK_FORMAT = 'application/link-format';

export const timeMapUrl = (url: string): string => `${url}?ext=timemap`;
export const mementoUrl = (url: string, version: string): string => `${url}?ext=memento&version=${version}`;

/** Documents have a history. Containers, descriptions and rules have none. */
export function hasHistory({ path, suffix }: Address): boolean {
  return suffix === undefined && !isContainerPath(path);
}

/** RFC 7089 §4.1: a document is its own TimeGate. */
export function historyLinks(url: string): string[] {
  return [link(url, 'timegate'), link(timeMapUrl(url), 'timemap')];
}
