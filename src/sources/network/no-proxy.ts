import { BlockList, isIP } from 'node:net';

/**
 * Whether a `no_proxy` list exempts a URL from the proxy. Domains, addresses and CIDR ranges match as in curl
 * (`Curl_check_noproxy` in lib/noproxy.c), so a host name is never resolved to be compared with a range. As in Node's
 * tools, an entry may also end with a port or start with `*`, and white space separates entries too.
 */
export function bypassesProxy(list: string, url: URL): boolean {
  const host = normaliseHost(url.hostname);
  const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
  return (list.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
    // The last group of an IPv6 address without brackets is not a port.
    const [, pattern = entry, onlyPort = port] = /^([^:]+|\[.+\]):(\d+)$/.exec(entry) ?? [];
    return Number(onlyPort) === port && matches(normaliseHost(pattern), host);
  });
}

/** Removes the brackets of an IPv6 address, and the final dot of a fully qualified name. */
const normaliseHost = (host: string): string => host.replace(/[[\]]|\.$/g, '');

function matches(pattern: string, host: string): boolean {
  if (pattern.startsWith('*')) return host.endsWith(pattern.slice(1));
  if (isIP(host)) return isInRange(host, pattern);
  const domain = pattern.replace(/^\./, '');
  return host === domain || host.endsWith(`.${domain}`);
}

/** `range` is one address, or a CIDR range. A malformed range holds no address. */
function isInRange(address: string, range: string): boolean {
  const version = isIP(address);
  const [family, bits] = version === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [, network = '', prefix = bits] = /^([\da-f.:]+)(?:\/(\d+))?$/.exec(range) ?? [];
  if (isIP(network) !== version || Number(prefix) > bits) return false;
  const subnet = new BlockList();
  subnet.addSubnet(network, Number(prefix), family);
  return subnet.check(address, family);
}
