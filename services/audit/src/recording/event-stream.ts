import { Inject, Injectable } from '@nestjs/common';
import { Settings } from '@podstead/config';
import { standardOutput } from '@podstead/logging';
import type { PlatformEvent, Tenant } from '@podstead/service-contracts';
import type { Entry } from '../model/entry.js';

const CONTEXT = ['https://www.w3.org/ns/activitystreams', 'https://schema.inrupt.com/audit/v1.jsonld'];

/** The Activity Streams verb for the last word of an event's name. */
const VERBS = new Map([
  ['created', 'Create'],
  ['provisioned', 'Create'],
  ['read', 'Read'],
  ['updated', 'Update'],
  ['deleted', 'Delete'],
  ['revoked', 'Undo'],
  ['refused', 'Reject'],
]);

function instrumentsOf({ client, trace, pod, owner, grant }: PlatformEvent): object[] {
  const [, traceId, spanId, flags = '0'] = trace.traceparent?.split('-') ?? [];
  const isSampled = Number.parseInt(flags, 16) % 2 === 1;
  const hasDataSubject = owner && { id: owner, type: ['https://w3id.org/dpv#DataSubject'] };
  const items = Object.entries(trace.metadata ?? {}).map(([name, content]) => ({
    mediaType: 'text/plain',
    name,
    content,
  }));
  return [
    client !== undefined && { id: client, summary: 'Client identifier' },
    traceId !== undefined && { type: ['SpanContext'], name: 'OpenTelemetry Span Context', traceId, spanId, isSampled },
    (pod ?? owner) !== undefined && {
      type: ['http://www.w3.org/2004/02/skos/core#Concept'],
      hasStorage: pod,
      hasDataSubject,
    },
    grant !== undefined && { id: grant.id, type: ['SolidAccessGrant'], forPurpose: grant.purposes },
    items.length > 0 && { type: ['urn:podstead:RequestMetadata'], name: 'Application-Defined Request Metadata', items },
  ].filter((instrument) => instrument !== false);
}

/** An event in the shape of Inrupt's audit events, so that what reads those can read ours. */
function asActivity(event: PlatformEvent, tenant: Tenant): object {
  const { id, name, at, service, actor, object, detail, trace } = event;
  const verb = VERBS.get(name.slice(name.lastIndexOf('-') + 1));
  return {
    '@context': CONTEXT,
    id: `urn:uuid:${id}`,
    type: verb === undefined ? ['Activity'] : ['Activity', verb],
    name,
    summary: name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' '),
    published: at,
    identifier: trace.requestId,
    generator: { id: `${tenant.origins[service]}/`, type: ['SoftwareApplication'], name: service, tenant: tenant.id },
    actor: actor === undefined ? [] : [{ id: actor, type: ['Agent'] }],
    object: [{ id: object, ...(name.startsWith('resource-') && { type: ['Resource'] }) }],
    instrument: instrumentsOf(event),
    result: detail === undefined ? [] : [{ mediaType: 'application/json', content: JSON.stringify(detail) }],
  };
}

/** Audit events on standard output, for a log collector. */
@Injectable()
export class EventStream {
  readonly isOn: boolean;
  private readonly output = standardOutput();

  constructor(@Inject(Settings) settings: Settings) {
    this.isOn = settings.auditToStdout;
  }

  write(tenant: Tenant, entries: readonly Entry[]): void {
    if (this.isOn)
      this.output.write(entries.map(({ event }) => `${JSON.stringify(asActivity(event, tenant))}\n`).join(''));
  }
}
