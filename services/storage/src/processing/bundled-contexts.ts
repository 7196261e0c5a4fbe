import { createRequire } from 'node:module';

const ACTIVITY_STREAMS = /^https?:\/\/www\.w3\.org\/ns\/activitystreams(#|\.jsonld)?$/;

/** Contexts that are common in pods need no fetch. */
export function bundledContext(url: string): Promise<unknown> {
  return Promise.resolve(ACTIVITY_STREAMS.test(url) && createRequire(import.meta.url)('activitystreams-context'));
}
