import { unescape } from 'node:querystring';
import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { truncateText } from '../base/words.js';
import { asText, type Document, entryOf, type Text } from '../documents/nodes.js';
import type { Origin } from '../documents/parse.js';
import {
  type Address,
  addressOfPath,
  firstThatExists,
  containsInterpolation,
  type LocalAddress,
  applyPathMap,
  pathTo,
  PATH_TOO_LONG,
} from '../references/address.js';
import type { View, EdgeKind } from '../references/analysis.js';
import type { Reference } from '../references/reference.js';
import { folderOf, hasDrive } from '../sources/paths.js';

const SCHEME = /^([a-z][a-z0-9+.-]*):/i;

/**
 * A reference that Schema Salad's loader fetches itself, such as `$import`. It is resolved against the file that
 * contains it, whatever `$base` says (schema_salad's ref_resolver.py, resolve_all).
 */
export function directiveReference(view: View, kind: EdgeKind, at: Text, messagePrefix: string): Reference {
  return { kind, at, messagePrefix, address: addressOfUri(view, at.value, at.doc, at.doc), textFor: uriForTarget };
}

/** A reference in what Schema Salad calls a link field, such as `run` or `location`. It respects `$base`. */
export function linkReference(view: View, kind: EdgeKind, at: Text, messagePrefix: string): Reference {
  return {
    kind,
    at,
    messagePrefix,
    address: firstThatExists(view, linkAddresses(view, at.value, at.doc)),
    textFor: uriForTarget,
  };
}

/**
 * The candidate addresses of a URI in a link field. There are several only in a mixin, whose URIs are resolved against
 * each file that mixes it in (schema_salad's ref_resolver.py, resolve_ref).
 */
export function linkAddresses(view: View, uri: string, doc: Document): [Address, ...Address[]] {
  const [first = doc, ...others] = [...(view.mixinUsers.get(doc) ?? []), doc];
  const from = (referrer: Document): Address => addressOfUri(view, uri, referrer, baseOf(view, referrer));
  return [from(first), ...others.map(from)];
}

function baseOf(view: View, doc: Document): Origin {
  const base = asText(entryOf(doc.root, '$base')?.value)?.value;
  const address = base ? addressOfUri(view, base, doc, doc) : undefined;
  if (address?.kind === 'remote') return { name: address.name, remote: true };
  if (address?.kind !== 'local') return doc;
  return { name: address.path.endsWith('/') ? `${address.name}/` : address.name, remote: false };
}

/** Expands a prefix declared in `$namespaces` (schema_salad's ref_resolver.py, expand_url). */
function expandNamespace(uri: string, doc: Document): string {
  const colon = uri.indexOf(':');
  const namespace = colon > 0 ? entryOf(entryOf(doc.root, '$namespaces')?.value, uri.slice(0, colon)) : undefined;
  const expansion = asText(namespace?.value);
  return expansion ? expansion.value + uri.slice(colon + 1) : uri;
}

export function addressOfUri(view: View, written: string, doc: Document, base: Origin): Address {
  const malformed = (description: string): Address => ({
    kind: 'malformed',
    name: truncateText(redact(written), LIMITS.malformedUriLength),
    description,
  });
  if (written.trim() === '') return malformed('is empty');
  if (containsInterpolation(written)) return malformed('holds an expansion; nothing is evaluated in a reference');

  const uri = expandNamespace(written, doc);
  const hash = uri.includes('#') ? uri.indexOf('#') : uri.length;
  const fragment = unescape(uri.slice(hash + 1)) || undefined;
  const resource = uri.slice(0, hash);
  const scheme = hasDrive(resource) ? 'file' : SCHEME.exec(resource)?.[1]?.toLowerCase();

  if (resource === '') {
    return doc.remote
      ? { kind: 'remote', name: doc.name, fragment }
      : { kind: 'local', name: doc.name, path: '', folder: folderOf(doc.name), route: 'relative', fragment };
  }
  if (scheme === 'file' && doc.remote) return malformed('is a local file; a remote document cannot name one');
  const folder = base.remote ? folderOf(doc.name) : folderOf(base.name);
  if (scheme === 'file' || (scheme === undefined && !base.remote)) {
    if (resource.length > LIMITS.pathLength) return malformed(PATH_TOO_LONG);
    const path = resource.replace(/\?.*/s, '').replace(/^file:(\/\/(localhost)?(?=\/))?/i, '');
    // The spread comes last, since on Node 20 adding a property after a leading spread is slow.
    return { fragment, ...addressOfPath(view, folder, unescape(path)) };
  }

  const isWeb = scheme === undefined || scheme === 'http' || scheme === 'https';
  const baseUrl = base.remote ? base.name : undefined;
  if (isWeb && !URL.canParse(resource, baseUrl)) return malformed('is not a valid URL');
  const url = isWeb ? new URL(resource, baseUrl).href : resource;
  const local = applyPathMap(view, unescape(url.replace(/\?.*/s, '')), folder);
  if (local) return { ...local, fragment };
  return isWeb ? { kind: 'remote', name: url, fragment } : { kind: 'foreign', name: uri };
}

/**
 * The URI that points a reference to the file `name`. Escapes as little as possible, so that it resembles the old URI.
 */
export function uriForTarget(address: LocalAddress, name: string, written: string): string {
  const reserved = written.includes('%20') ? /%(?=[\da-f]{2})|[#? ]/gi : /%(?=[\da-f]{2})|[#?]/gi;
  const path = pathTo(address, name).replace(reserved, encodeURIComponent);
  const looksLikeScheme = typeof address.route === 'string' && SCHEME.test(path);
  return (looksLikeScheme ? './' : '') + path + (/#.*/s.exec(written)?.[0] ?? '');
}
