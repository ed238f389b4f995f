// An image reference is [registry/]repository[:tag][@digest]. The grammar is that of reference.go, and the defaults are
// those of normalize.go, in github.com/distribution/reference.

import { LIMITS } from '../base/limits.js';

export interface ImageReference {
  /** A host, with its port if one is written. */
  registry: string;
  repository: string;
  tag: string | undefined;
  digest: string | undefined;
}

export type ParsedImage =
  | { state: 'valid'; image: ImageReference }
  | { state: 'invalid'; why: string }
  /** A placeholder that a build fills in, or what another engine takes in place of a reference, such as a file. */
  | { state: 'unknown' };

const REGISTRY = /^(?:[a-z\d][a-z\d.-]*|\[[\da-f:]+\])(?::\d+)?$/i;
const COMPONENT = /^[a-z\d]+(?:(?:\.|__?|-+)[a-z\d]+)*$/;
const TAG = /^\w[\w.-]{0,127}$/;
const DIGEST = /^[a-z][a-z\d+._-]*:[\da-f]{32,}$/i;
const NO_REFERENCE = /^(?!https?:)[\w-]+:\/\/|^[./~]|\.(sif|simg|img|sqsh)$|\{|<.*>|\$[^(]|%|__\w+__|@\w+@|^[A-Z_]+$/;

const DOCKER_HUB = 'docker.io';

const invalid = (why: string): ParsedImage => ({ state: 'invalid', why });

/** Reads the value of a `dockerPull`. */
export function parseImage(text: string): ParsedImage {
  if (text.length > LIMITS.pathLength || NO_REFERENCE.test(text)) return { state: 'unknown' };
  if (text.includes('$(')) return invalid('dockerPull takes no expression');
  if (/^https?:\/\//.test(text)) return invalid('leave out the scheme of the URL');
  if (/\s/.test(text)) return invalid('it holds white space');
  const [tagged = '', digest, ...more] = text.split('@');
  if (digest !== undefined && (more.length > 0 || !DIGEST.test(digest))) {
    return invalid('what follows "@" must be a digest, such as sha256: and 64 hexadecimal digits');
  }
  const colon = tagged.indexOf(':', tagged.lastIndexOf('/') + 1);
  const tag = colon < 0 ? undefined : tagged.slice(colon + 1);
  if (tag !== undefined && !TAG.test(tag)) {
    return invalid('a tag is 1 to 128 letters, digits, "_", "." or "-", and starts with neither of the last two');
  }
  const path = (colon < 0 ? tagged : tagged.slice(0, colon)).split('/');
  const host = path.length > 1 && isHost(path[0] ?? '') ? path.shift()?.toLowerCase() : undefined;
  if (!path.every((part) => COMPONENT.test(part))) {
    return invalid(
      path.every((part) => COMPONENT.test(part.toLowerCase()))
        ? 'all between the registry and the tag must be in lower case'
        : 'each part of its path must be letters and digits, joined by ".", "_" or "-"',
    );
  }
  const registry = host === undefined || host === 'index.docker.io' ? DOCKER_HUB : host;
  if (registry === DOCKER_HUB && path.length === 1) path.unshift('library');
  return { state: 'valid', image: { registry, repository: path.join('/'), tag, digest } };
}

/** Whether the first part of a name is a registry, rather than an account on Docker Hub. */
const isHost = (part: string): boolean => REGISTRY.test(part) && (part === 'localhost' || /[.:A-Z]/.test(part));

/** The same text for every spelling of an image. With both a tag and a digest, the digest decides. */
export const canonicalName = ({ registry, repository, tag = 'latest', digest }: ImageReference): string =>
  `${registry}/${repository}${digest === undefined ? `:${tag}` : `@${digest}`}`;

/** Where the registry serves the image's manifest: "Pulling manifests" in opencontainers/distribution-spec. */
export function manifestUrl({ registry, repository, tag = 'latest', digest }: ImageReference): string {
  return `https://${registry === DOCKER_HUB ? 'registry-1.docker.io' : registry}/v2/${repository}/manifests/${digest ?? tag}`;
}
