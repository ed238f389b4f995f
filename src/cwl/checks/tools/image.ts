import { LIMITS } from '../../../base/limits.js';
import { shortened } from '../../../base/words.js';
import { asText, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { field, textField } from '../../../salad/view.js';
import { faultOf } from './faults.js';

// An image reference is [registry/]repository[:tag][@digest].

const REGISTRY = /^(?:[a-z\d][a-z\d.-]*|\[[\da-f:]+\])(?::\d+)?$/i;
const COMPONENT = /^[a-z\d]+(?:(?:\.|__?|-+)[a-z\d]+)*$/;
const TAG = /^\w[\w.-]{0,127}$/;
const DIGEST = /^[a-z][a-z\d+._-]*:[\da-f]{32,}$/i;

/** What other engines take in its place, and what a build fills in before a runner sees it. */
const NO_REFERENCE = /^(?!https?:)[\w-]+:\/\/|^[./~]|\.(sif|simg|img|sqsh)$|\{|<.*>|\$[^(]|%|__\w+__|@\w+@|^[A-Z_]+$/;

/** Judges the `dockerPull` of a DockerRequirement. */
export function checkImage(view: View, requirement: Node, isRequired: boolean): Fault[] {
  const at = asText(field(view, requirement, 'dockerPull'));
  const flaw = at?.value && at.value.length <= LIMITS.pathLength && !NO_REFERENCE.test(at.value) && flawIn(at.value);
  if (!at || !flaw) return [];
  // An image that is there under its id is not pulled.
  const isCertain = isRequired && !textField(view, requirement, 'dockerImageId');
  const message = `${JSON.stringify(shortened(at.value, 100))} is not the name of an image: ${flaw}`;
  return [faultOf(isCertain, at, 'image', message)];
}

function flawIn(reference: string): string | undefined {
  if (reference.includes('$(')) return 'dockerPull takes no expression';
  if (/^https?:\/\//.test(reference)) return 'leave out the scheme of the URL';
  if (/\s/.test(reference)) return 'it holds white space';
  const [tagged = '', digest, ...more] = reference.split('@');
  if (digest !== undefined && (more.length > 0 || !DIGEST.test(digest))) {
    return 'what follows "@" must be a digest, such as sha256: and 64 hexadecimal digits';
  }
  const colon = tagged.indexOf(':', tagged.lastIndexOf('/') + 1);
  const path = (colon < 0 ? tagged : tagged.slice(0, colon)).split('/');
  if (colon >= 0 && !TAG.test(tagged.slice(colon + 1))) {
    return 'a tag is 1 to 128 letters, digits, "_", "." or "-", and starts with neither of the last two';
  }
  if (path.length > 1 && REGISTRY.test(path[0] ?? '')) path.shift();
  if (path.every((part) => COMPONENT.test(part))) return undefined;
  return path.every((part) => COMPONENT.test(part.toLowerCase()))
    ? 'all between the registry and the tag must be in lower case'
    : 'each part of its path must be letters and digits, joined by ".", "_" or "-"';
}
