import { LIMITS } from '../base/limits.js';

// The grammar of `[registry/]repository[:tag][@digest]`, as in reference.go of the distribution/reference library.

export interface ImageReference {
  /** Undefined when the reference names no registry, which means Docker Hub. */
  registry: string | undefined;
  repository: string;
  tag: string | undefined;
  digest: string | undefined;
}

const REGISTRY = /^(?:[a-z\d][a-z\d.-]*|\[[\da-f:]+\])(?::\d+)?$/i;
const COMPONENT = /^[a-z\d]+(?:(?:\.|__?|-+)[a-z\d]+)*$/;
const TAG = /^\w[\w.-]{0,127}$/;
const DIGEST = /^[a-z][a-z\d+._-]*:[\da-f]{32,}$/i;

/**
 * Matches the paths and URLs that container engines other than Docker accept in place of an image name, and the
 * placeholders that a build fills in before a run.
 */
const NOT_AN_IMAGE_REFERENCE =
  /^(?!https?:)[\w-]+:\/\/|^[./~]|\.(sif|simg|img|sqsh)$|\{|<.*>|\$[^(]|%|__\w+__|@\w+@|^[A-Z_]+$/;

/**
 * Parses a `dockerPull`. Returns its parts, or why it is invalid, or undefined if it is not meant as an image
 * reference.
 */
export function parseImageReference(text: string): ImageReference | { flaw: string } | undefined {
  if (text.length > LIMITS.pathLength) return { flaw: 'it is too long' };
  if (text === '' || NOT_AN_IMAGE_REFERENCE.test(text)) return undefined;
  if (text.includes('$(')) return { flaw: 'dockerPull takes no expression' };
  if (/^https?:\/\//.test(text)) return { flaw: 'leave out the scheme of the URL' };
  if (/\s/.test(text)) return { flaw: 'it holds white space' };
  const [tagged = '', digest, ...more] = text.split('@');
  if (digest !== undefined && (more.length > 0 || !DIGEST.test(digest))) {
    return { flaw: 'what follows "@" must be a digest, such as sha256: and 64 hexadecimal digits' };
  }
  const colon = tagged.indexOf(':', tagged.lastIndexOf('/') + 1);
  const tag = colon < 0 ? undefined : tagged.slice(colon + 1);
  if (tag !== undefined && !TAG.test(tag)) {
    return { flaw: 'a tag is 1 to 128 letters, digits, "_", "." or "-", and starts with neither of the last two' };
  }
  const path = (colon < 0 ? tagged : tagged.slice(0, colon)).split('/');
  const registry = path.length > 1 && isRegistry(path[0] ?? '') ? path.shift() : undefined;
  if (path.every((part) => COMPONENT.test(part))) return { registry, repository: path.join('/'), tag, digest };
  return path.every((part) => COMPONENT.test(part.toLowerCase()))
    ? { flaw: 'all between the registry and the tag must be in lower case' }
    : { flaw: 'each part of its path must be letters and digits, joined by ".", "_" or "-"' };
}

/** The first component is a host only if it could not be a user's name (splitDockerDomain in normalize.go). */
const isRegistry = (part: string): boolean => REGISTRY.test(part) && /[.:A-Z]|^localhost$/.test(part);
