import { bypassesProxy } from './no-proxy.js';

export interface Proxy {
  /** The environment variable that names the proxy. Messages quote this name, since the value may hold a password. */
  variable: string;
  /** Undefined for a proxy that is not an HTTP proxy, such as a SOCKS proxy. */
  url: string | undefined;
}

/** The proxy that the environment sets for a URL, if any. */
export function proxyFor(url: URL): Proxy | undefined {
  const [variable, value] = firstNonEmptyVariable(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy') ?? [];
  if (!variable || !value || bypassesProxy(firstNonEmptyVariable('no_proxy')?.[1] ?? '', url)) return undefined;
  // As in curl and Python, a proxy without a scheme is a plain HTTP proxy, even for https URLs.
  const address = value.includes('://') ? value : `http://${value}`;
  return { variable, url: /^https?:/i.test(address) && URL.canParse(address) ? address : undefined };
}

/** The first of some environment variables that is not empty. Each may be in upper case, but lower case wins. */
function firstNonEmptyVariable(...names: string[]): [name: string, value: string] | undefined {
  const name = names.flatMap((lower) => [lower, lower.toUpperCase()]).find((candidate) => process.env[candidate]);
  return name === undefined ? undefined : [name, process.env[name] ?? ''];
}
