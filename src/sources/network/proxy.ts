import { bypassesProxy } from './no-proxy.js';

export interface Proxy {
  /** The environment variable that names it. Messages give this, since the value may hold a password. */
  variable: string;
  /** Undefined when it is no HTTP proxy: a SOCKS one, say. */
  url: string | undefined;
}

/** The proxy that the environment sets for a URL, if any. */
export function proxyFor(url: URL): Proxy | undefined {
  const [variable, value] = firstSet(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy') ?? [];
  if (!variable || !value || bypassesProxy(firstSet('no_proxy')?.[1] ?? '', url)) return undefined;
  // To curl and to Python a bare host:port is spoken to in plain HTTP, whatever it is a proxy for.
  const address = value.includes('://') ? value : `http://${value}`;
  return { variable, url: /^https?:/i.test(address) && URL.canParse(address) ? address : undefined };
}

/** The first of some environment variables that is not empty. Each may be in upper case, but lower case wins. */
function firstSet(...names: string[]): [name: string, value: string] | undefined {
  const name = names.flatMap((lower) => [lower, lower.toUpperCase()]).find((candidate) => process.env[candidate]);
  return name === undefined ? undefined : [name, process.env[name] ?? ''];
}
