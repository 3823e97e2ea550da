/**
 * What a limit counts an address as. Whoever has one IPv6 address has its whole /64, and some
 * proxies add a port to an IPv4 address.
 */
export function networkOf(address: string): string {
  const ipv4 = /\d{1,3}(\.\d{1,3}){3}/.exec(address.slice(0, 64));
  if (ipv4) return ipv4[0];
  const [head, tail = []] = address
    .slice(0, 64)
    .split('::')
    .map((part) => part.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}
