import { LIMITS } from '../base/limits.js';
import { truncateText } from '../base/words.js';
import type { Fault } from '../findings/fault.js';
import type { Reason } from '../findings/rules.js';
import type { FetchResult } from '../sources/network/fetch-result.js';
import { type Image, nearestName, repositoryOf } from './names.js';
import type { Pull } from './pulls.js';

const REASONS: Partial<Record<FetchResult['state'], Reason>> = {
  offline: 'offline',
  private: 'private-address',
  proxy: 'proxy',
  'over-budget': 'budget',
};

/** Whether a lookup's result proves that an anonymous pull fails. */
export const provesPullFails = (result: FetchResult): boolean =>
  result.state === 'gone' || (result.state === 'failed' && result.denial !== undefined);

export function templateFault({ at }: Pull): Fault {
  const message = `The image ${JSON.stringify(truncateText(at.value, LIMITS.imageNameLength))} was not looked up: it is a template, or a name for another engine than Docker`;
  return { rule: 'unchecked', reason: 'templated-image', at, target: at.value, message };
}

/** The fault, if any, for the result of a lookup. `candidates` are the pulls that may be suggested, by image name. */
export function imageFault(
  { at, caveat }: Pull,
  image: Image,
  result: FetchResult,
  candidates: Map<string, Pull>,
): Fault | undefined {
  if (result.state === 'found') return undefined;
  const common = { at, target: at.value };
  if (!provesPullFails(result)) {
    const message = `The manifest of the image ${at.value} ${result.description}`;
    return { ...common, rule: 'unchecked', reason: REASONS[result.state] ?? 'registry', message };
  }

  // Access is denied to a whole repository, so another tag of that repository would not help.
  const isUsefulSuggestion = (other: Image | undefined): other is Image =>
    other !== undefined && (result.state === 'gone' || repositoryOf(other) !== repositoryOf(image));
  const names = [...candidates.values()].flatMap((other) => (isUsefulSuggestion(other.image) ? other.image.name : []));
  const suggestion = candidates.get(nearestName(image.name, names) ?? '')?.at.value;
  if (result.state !== 'gone') {
    const message = `The image ${at.value} is private or misspelt: ${image.registry} denies anonymous access to ${image.repository}`;
    return { ...common, rule: 'private-image', message, suggestion };
  }
  const missingPart = image.reference.includes(':') ? 'no such digest' : `no tag "${image.reference}"`;
  const message = `The image ${at.value} does not exist: ${image.registry} has ${missingPart} for ${image.repository}`;
  return caveat
    ? { ...common, rule: 'missing-image', severity: 'warning', message: `${message}, though ${caveat}`, suggestion }
    : { ...common, rule: 'missing-image', message, suggestion };
}
