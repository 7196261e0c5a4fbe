import { isContainerPath } from '@podstead/identifiers';
import { LDP, NOTIFY } from '@podstead/rdf';
import type { Change } from './change.js';

export const NOTIFICATION_CONTEXT = 'https://www.w3.org/ns/solid/notification/v1';
export const MESSAGE_TYPES = ['application/ld+json', 'text/turtle'] as const;

export type MessageType = (typeof MESSAGE_TYPES)[number];

const ACTIVITY_STREAMS = 'https://www.w3.org/ns/activitystreams';

/** Solid Notifications Protocol, Notification Data Model. Canonical URLs need no escaping in Turtle. */
export function solidMessage({ id, type, topic, object, state, at }: Change, mediaType: MessageType): string {
  const target = topic === object ? undefined : topic;
  if (mediaType === 'application/ld+json') {
    const context = [ACTIVITY_STREAMS, NOTIFICATION_CONTEXT];
    return JSON.stringify({ '@context': context, id: `urn:uuid:${id}`, type, object, target, state, published: at });
  }
  const statements = [
    `<urn:uuid:${id}> a <${ACTIVITY_STREAMS}#${type}>`,
    `<${ACTIVITY_STREAMS}#object> <${object}>`,
    target && `<${ACTIVITY_STREAMS}#target> <${target}>`,
    state && `<${NOTIFY}state> ${JSON.stringify(state)}`,
    `<${ACTIVITY_STREAMS}#published> "${at}"^^<http://www.w3.org/2001/XMLSchema#dateTime>`,
  ];
  return `${statements.filter(Boolean).join(';\n  ')}.`;
}

/** Inrupt's form, in which a new or removed member is an update of its container. */
export function essMessage({ id, type, topic, object, state, at, actor }: Change, showsActor: boolean): string {
  const classes = isContainerPath(topic) ? ['BasicContainer', 'Container', 'RDFSource', 'Resource'] : ['Resource'];
  return JSON.stringify({
    '@context': [ACTIVITY_STREAMS, { state: { '@id': 'http://www.w3.org/2011/http-headers#etag' } }],
    id: `urn:uuid:${id}`,
    type: ['http://www.w3.org/ns/prov#Activity', topic === object ? type : 'Update'],
    actor: showsActor && actor !== undefined ? [actor] : [],
    published: at,
    object: { id: topic, type: classes.map((name) => LDP + name), state },
  });
}
