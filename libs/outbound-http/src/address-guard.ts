import ipaddr from 'ipaddr.js';
import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';

/** Tells whether an address lies in one of the given addresses or CIDR ranges. Other entries are ignored. */
export function addressMatcher(entries: readonly string[]): (address: string) => boolean {
  const ranges = entries
    .map((entry) => (ipaddr.isValid(entry) ? `${entry}/${entry.includes(':') ? 128 : 32}` : entry))
    .filter((entry) => ipaddr.isValidCIDR(entry))
    .map((entry) => ipaddr.parseCIDR(entry));
  return (address) => {
    if (ranges.length === 0 || !ipaddr.isValid(address)) return false;
    const parsed = ipaddr.process(address);
    return ranges.some((range) => range[0].kind() === parsed.kind() && parsed.match(range));
  };
}

export const PRIVATE_ADDRESS = 'it is on a private network, and not in PODSTEAD_OUTBOUND_ALLOW_LIST';

const GLOBAL_UNICAST = ipaddr.parseCIDR('2000::/3');
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');

function isPublic(address: ipaddr.IPv4 | ipaddr.IPv6): boolean {
  if (address.kind() === 'ipv4') return address.range() === 'unicast';
  // RFC 6052: this is how a network without IPv4 reaches the IPv4 address in the last four bytes.
  if (address.match(NAT64)) return isPublic(ipaddr.fromByteArray(address.toByteArray().slice(12)));
  return address.match(GLOBAL_UNICAST) && address.range() === 'unicast';
}

/** Decides which addresses a stranger may make us connect to. */
export class AddressGuard {
  private readonly isListed: (address: string) => boolean;

  constructor(
    private readonly allowList: readonly string[],
    private readonly allowsLoopback: boolean,
  ) {
    this.isListed = addressMatcher(allowList);
  }

  allows(address: string, hostname = address): boolean {
    const parsed = ipaddr.process(address);
    if (isPublic(parsed) || (this.allowsLoopback && parsed.range() === 'loopback')) return true;
    return this.isListed(address) || this.allowList.some((entry) => entry.toLowerCase() === hostname);
  }

  /** The socket connects to the very addresses that were checked, so a second DNS answer cannot slip past. */
  readonly lookup: LookupFunction = (hostname, options, callback) => {
    // RFC 6761 §6.3: these names are loopback, though not every resolver knows it.
    const name = hostname.endsWith('.localhost') ? 'localhost' : hostname;
    lookup(name, { ...options, all: true }, (error, found) => {
      if (error) return callback(error, []);
      const allowed = found.filter(({ address }) => this.allows(address, hostname));
      const [first] = allowed;
      if (!first) callback(new Error(PRIVATE_ADDRESS), []);
      else if (options.all) callback(null, allowed);
      else callback(null, first.address, first.family);
    });
  };
}
