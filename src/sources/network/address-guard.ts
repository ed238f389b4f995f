import ipaddr from 'ipaddr.js';

/** Whether an IP address is on the public internet: not loopback, private, link-local or otherwise reserved. */
export function isPublicAddress(address: string): boolean {
  const parsed = ipaddr.process(address);
  if (parsed.kind() === 'ipv4') return parsed.range() === 'unicast';
  const bytes = parsed.toByteArray();
  // A NAT64 address lets an IPv6-only host reach IPv4, so the embedded IPv4 address is the one to check.
  if (parsed.range() === 'rfc6052') return isPublicAddress(bytes.slice(-4).join('.'));
  return parsed.range() === 'unicast' && parsed.match(ipaddr.parseCIDR('2000::/3'));
}

/** Whether a URL's host is a loopback address, or a name that RFC 6761 reserves for one. */
export function isLoopback({ hostname }: URL): boolean {
  const host = withoutBrackets(hostname);
  return ipaddr.isValid(host) ? ipaddr.process(host).range() === 'loopback' : /(^|\.)localhost$/.test(host);
}

export const withoutBrackets = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

/** Whether --allow-host names a URL's host, its host and port, or an address that the host resolves to. */
export function isAllowed(allowHosts: readonly string[], url: URL, address: string): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const names = [withoutBrackets(url.hostname), address, `${url.hostname}:${port}`];
  return allowHosts.some((host) => names.includes(withoutBrackets(host.toLowerCase())));
}
