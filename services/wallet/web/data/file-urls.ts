import { withQuery } from './api.js';
import type { InSpace, Space } from './space.js';

export interface AtUrl extends InSpace {
  readonly url: string;
}

export const pageAt = ({ pages }: Space, url: string): string => withQuery(`${pages}/files`, { url });
export const contentAt = ({ api }: Space, url: string): string => withQuery(`${api}/files/content`, { url });
export const parentOf = (url: string): string => url.replace(/[^/]+\/?$/, '');
