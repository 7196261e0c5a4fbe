import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { AddressGuard, addressMatcher } from './address-guard.js';

// The addresses here are only classified. Nothing in this file opens a connection or looks up a name.
const strict = new AddressGuard([], false);

describe('the address guard', () => {
  it.each([
    ...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '127.9.9.9', '169.254.1.1', '172.31.255.255', '192.168.0.1'],
    ...['192.0.0.8', '198.18.0.1', '203.0.113.1', '224.0.0.1', '240.0.0.1', '255.255.255.255'],
    ...['::', '::1', 'fe80::1', 'fe80::1%eth0', 'fd00::1', 'fec0::1', 'ff02::1', '::a00:1', '2002:a00:1::', '2001::1'],
  ])('refuses %s', (address) => expect(strict.allows(address)).toBe(false));

  it.each(['11.0.0.1', '172.32.0.1', '100.128.0.1', '2a00::1'])('allows %s', (address) =>
    expect(strict.allows(address)).toBe(true),
  );

  it('judges an IPv4 address the same when it is wrapped in an IPv6 one', () => {
    const property = fc.property(fc.ipV4(), fc.constantFrom('::ffff:', '64:ff9b::'), (address, prefix) => {
      expect(strict.allows(prefix + address)).toBe(strict.allows(address));
    });
    fc.assert(property, { numRuns: 500 });
  });

  it('opens loopback, and nothing else, to an installation on loopback', () => {
    const local = new AddressGuard([], true);
    expect(['127.0.0.1', '::1', '::ffff:127.0.0.1'].filter((each) => !local.allows(each))).toEqual([]);
    expect(['0.0.0.0', '::', '10.0.0.1', '169.254.1.1'].filter((each) => local.allows(each))).toEqual([]);
  });

  it('allows what the operator lists, by address, range or host name', () => {
    const guard = new AddressGuard(['10.0.0.1', '192.168.4.0/24', 'fd00::/8', 'Login.Internal'], false);
    expect(['10.0.0.1', '192.168.4.9', 'fd12::1'].filter((each) => !guard.allows(each))).toEqual([]);
    expect(['10.0.0.2', '192.168.5.9'].filter((each) => guard.allows(each))).toEqual([]);
    expect(guard.allows('10.9.9.9', 'login.internal')).toBe(true);
    expect(guard.allows('10.9.9.9', 'other.login.internal')).toBe(false);
  });

  it('matches no text that is not an address', () => {
    expect(addressMatcher(['0.0.0.0/0'])('unknown')).toBe(false);
  });
});
