import { ERASED, type PlatformEvent } from '@podstead/service-contracts';
import { entryOf, type Entry } from './entry.js';

/** A subject is a WebID of the form that we host, or the URL of a pod without its final slash. */
const SUBJECT = /https?:\/\/[^\s/"\\]+\/(?:id|pods)\/[\w-]+/g;
const URL_IN_JSON = /https?:\/\/[^\s"\\]+/g;

export function subjectsIn(text: string): Set<string> {
  return new Set(text.match(SUBJECT));
}

/**
 * Takes erased people out of an event. That something happened stays, and when, and what other people had to do with
 * it. Details and metadata go whole, since free text cannot be searched for a person.
 */
export function scrubbed(entry: Entry, isErased: (subject: string) => boolean): Entry {
  const firstErased = (text = ''): string | undefined => text.match(SUBJECT)?.find(isErased);
  if (firstErased(entry.json) === undefined) return entry;

  const { detail, trace, client, owner, pod, grant, object, ...rest } = entry.event;
  const isActorErased = rest.actor !== undefined && isErased(rest.actor);
  const wasTheirs = owner === undefined ? isActorErased : isErased(owner);
  const kept = {
    ...rest,
    ...(wasTheirs ? { object: ERASED } : { object, owner, pod, grant }),
    ...(!isActorErased && { client }),
    trace: { requestId: trace.requestId },
  };
  const json = JSON.stringify(kept).replace(URL_IN_JSON, (url) => {
    const subject = firstErased(url);
    return subject === undefined ? url : url.slice(0, url.indexOf(subject)) + ERASED;
  });
  return entryOf(JSON.parse(json) as PlatformEvent);
}
