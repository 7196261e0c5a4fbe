import { isIP } from 'node:net';
import { fromText } from './value-types.js';

// An entry of any other form would match nothing, and nobody would be told.
function isRange(text: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

const isHostName = (text: string): boolean => /^([\w-]+\.)*(?!\d+$)[\w-]+$/.test(text);

export const addressRange = fromText('an IP address or a CIDR range', (value) => (isRange(value) ? value : undefined));

export const hostOrRange = fromText('a host name, an IP address or a CIDR range, with no scheme or port', (value) =>
  isRange(value) || isHostName(value) ? value : undefined,
);
