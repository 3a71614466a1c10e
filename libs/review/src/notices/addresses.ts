import { BlockList, isIP } from 'node:net';

/** What IANA's special-purpose registries mark as not reachable across the internet, and multicast. */
const PRIVATE_V4 = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.0.2.0', 24],
  ['192.88.99.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['198.51.100.0', 24],
  ['203.0.113.0', 24],
  ['224.0.0.0', 3],
] as const;

/** Inside global unicast: protocol assignments (Teredo among them), documentation and 6to4. */
const PRIVATE_V6 = [
  ['2001::', 23],
  ['2001:db8::', 32],
  ['2002::', 16],
  ['3fff::', 20],
] as const;

const NAT64 = '64:ff9b::';

const routedV6 = new BlockList();
routedV6.addSubnet('2000::', 3, 'ipv6');
routedV6.addSubnet(NAT64, 96, 'ipv6');

const reserved = new BlockList();
for (const [network, bits] of PRIVATE_V6) reserved.addSubnet(network, bits, 'ipv6');
for (const [network, bits] of PRIVATE_V4) {
  reserved.addSubnet(network, bits, 'ipv4');
  reserved.addSubnet(`${NAT64}${network}`, 96 + bits, 'ipv6');
}

/** Whatever is not plainly an address on the internet counts as private. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !reserved.check(address, 'ipv4');
  if (isIP(address) !== 6 || address.includes('%')) return false;
  return routedV6.check(address, 'ipv6') && !reserved.check(address, 'ipv6');
}
