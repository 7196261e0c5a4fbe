import { readTextFile, type Settings } from '@podstead/config';

export interface TlsIdentity {
  readonly ca: string;
  readonly cert: string;
  readonly key: string;
}

/** What both ends of a call show and trust, if mutual TLS is on. */
export function internalTls({ internalCaFile, internalCertFile, internalKeyFile }: Settings): TlsIdentity | undefined {
  if (internalCaFile === undefined || internalCertFile === undefined || internalKeyFile === undefined) return undefined;
  return {
    ca: readTextFile(internalCaFile, 'The certificate authority'),
    cert: readTextFile(internalCertFile, 'The certificate'),
    key: readTextFile(internalKeyFile, 'The private key'),
  };
}
