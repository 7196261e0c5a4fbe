import { fieldNamesOf } from '@podstead/http-headers';

export type Field = readonly [name: string, value: string];

// RFC 9110 §7.6.1. Each connection is framed anew.
const HOP_BY_HOP = /^(connection|keep-alive|proxy-[\w-]+|te|trailer|transfer-encoding|upgrade)$/;
// The proxy has dealt with these, or writes its own.
const NOT_FOR_THE_BACKEND =
  /^(authorization|dpop|expect|host|content-length|forwarded|x-forwarded-(for|host|proto|port)|x-real-ip|proxy)$/;

/** CGI, PHP and WSGI give `XXX_Agent` and `xxx.agent` the same name as `XXX-Agent`. */
function folded(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '-');
}

export function isUsableAsAgentHeader(name: string): boolean {
  return /^[\w-]+$/.test(name) && !HOP_BY_HOP.test(folded(name)) && !NOT_FOR_THE_BACKEND.test(folded(name));
}

export function fieldsOf(rawHeaders: readonly string[]): Field[] {
  return rawHeaders.flatMap((name, index) => (index % 2 === 0 ? [[name, rawHeaders[index + 1] ?? ''] as const] : []));
}

/** The fields that are meant for the far end. */
export function endToEnd(rawHeaders: readonly string[]): Field[] {
  const fields = fieldsOf(rawHeaders);
  const connection = fields.filter(([name]) => folded(name) === 'connection').map(([, value]) => value);
  const named = new Set(connection.flatMap(fieldNamesOf));
  return fields.filter(([name]) => !HOP_BY_HOP.test(folded(name)) && !named.has(name.toLowerCase()));
}

export interface Forwarding {
  readonly agentHeader: string;
  readonly webId: string | undefined;
  readonly serverName: URL;
  readonly clientAddresses: string;
}

/** What the backend is sent, framing aside. Nothing that the client wrote can pass for what the proxy says. */
export function backendFields(rawHeaders: readonly string[], forwarding: Forwarding): Field[] {
  const { agentHeader, webId, serverName, clientAddresses } = forwarding;
  const isTheClients = ([name]: Field): boolean =>
    folded(name) !== folded(agentHeader) && !NOT_FOR_THE_BACKEND.test(folded(name));
  return [
    ['Host', serverName.host],
    ...endToEnd(rawHeaders).filter(isTheClients),
    ['X-Forwarded-For', clientAddresses],
    ['X-Forwarded-Host', serverName.host],
    ['X-Forwarded-Proto', serverName.protocol.slice(0, -1)],
    // RFC 3987 §3.1: a header holds the URI form of an IRI.
    ...(webId === undefined ? [] : [[agentHeader, webId.replace(/[^!-~]+/gu, encodeURIComponent)] as const]),
  ];
}
