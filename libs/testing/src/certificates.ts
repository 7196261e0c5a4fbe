import { join } from 'node:path';
import { temporaryDirectory } from './scratch.js';
import { runIn } from './tool-cache.js';

export interface Certificates {
  readonly directory: string;
  readonly caFile: string;
  readonly certFile: string;
  readonly keyFile: string;
}

/** A new authority, and a certificate from it for servers and clients on loopback. It needs `openssl`. */
export async function createCertificates(): Promise<Certificates> {
  const directory = temporaryDirectory();
  const newCertificate = (name: string, ...more: string[]): Promise<string> =>
    runIn(directory, 'openssl', [
      ...['req', '-x509', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-days', '2'],
      ...['-subj', `/CN=${name}`, '-keyout', `${name}.key`, '-out', `${name}.pem`, ...more],
    ]);
  await newCertificate('ca');
  await newCertificate(
    'localhost',
    ...['-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', 'basicConstraints=CA:FALSE'],
    ...['-addext', 'subjectAltName=DNS:localhost,IP:127.0.0.1'],
  );
  const file = (name: string): string => join(directory, name);
  return { directory, caFile: file('ca.pem'), certFile: file('localhost.pem'), keyFile: file('localhost.key') };
}
