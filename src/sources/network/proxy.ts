import { isIP } from 'node:net';
import { getProxyForUrl } from 'proxy-from-env';

export interface Proxy {
  /** The environment variable that names it. Messages give this, since the value may hold a password. */
  variable: string;
  /** Undefined when it is no HTTP proxy: a SOCKS one, say. */
  url: string | undefined;
}

/** The proxy that the environment sets for a URL, if any. */
export function proxyFor(url: URL): Proxy | undefined {
  // To curl, Python and the runner, example.org in no_proxy covers its subdomains. To this library it does not.
  if (!originsAbove(url).every((origin) => getProxyForUrl(origin))) return undefined;
  const names = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy'].flatMap((name) => [name, name.toUpperCase()]);
  const variable = names.find((name) => process.env[name]) ?? '';
  const value = process.env[variable] ?? '';
  // To curl and to Python a bare host:port is spoken to in plain HTTP, whatever it is a proxy for.
  const address = value.includes('://') ? value : `http://${value}`;
  return { variable, url: /^https?:/i.test(address) && URL.canParse(address) ? address : undefined };
}

/** A URL's origin, and the same at each domain that holds its host. */
function originsAbove({ protocol, hostname, port }: URL): string[] {
  const labels = isIP(hostname) ? [hostname] : hostname.split('.');
  const origins = labels.map((_, first) => `${protocol}//${labels.slice(first).join('.')}${port && `:${port}`}`);
  return origins.filter((origin) => URL.canParse(origin));
}
