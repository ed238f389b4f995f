import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { Agent, type Dispatcher, ProxyAgent } from 'undici';
import { isAllowed, isPublicAddress, withoutBrackets } from './address-guard.js';

/**
 * Creates the dispatcher for a URL's origin. Returns undefined for a private origin, and throws if the DNS lookup
 * fails.
 */
export async function createDispatcher(
  url: URL,
  proxy: string | undefined,
  allowHosts: readonly string[],
): Promise<Dispatcher | undefined> {
  const addresses = await lookup(withoutBrackets(url.hostname), { all: true }).catch((error: unknown) => {
    // Behind a proxy, often only the proxy can resolve outside names.
    if (proxy) return [];
    throw error;
  });
  const permitted = addresses.filter(({ address }) => isPublicAddress(address) || isAllowed(allowHosts, url, address));
  // A proxy chooses the address itself, so every address must be permitted.
  if (proxy) {
    return permitted.length < addresses.length ? undefined : new ProxyAgent({ uri: proxy, proxyTunnel: false });
  }
  const [first] = permitted;
  return first && pinnedAgent(first, permitted);
}

/** An agent that connects only to the addresses already checked, which prevents DNS rebinding. */
function pinnedAgent(first: LookupAddress, all: LookupAddress[]): Dispatcher {
  return new Agent({
    autoSelectFamily: true,
    connect: {
      lookup(_host, options, callback) {
        if (options.all) callback(null, all);
        else callback(null, first.address, first.family);
      },
    },
  });
}
