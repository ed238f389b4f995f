import { shortened } from '../base/words.js';
import type { Fault } from '../findings/fault.js';
import type { Reason } from '../findings/rules.js';
import type { Answer } from '../sources/network/answers.js';
import { type Image, nearestName, repositoryOf } from './names.js';
import type { Pull } from './pulls.js';

const REASONS: Partial<Record<Answer['state'], Reason>> = {
  offline: 'offline',
  private: 'private-address',
  proxy: 'proxy',
  'over-budget': 'budget',
};

/** Whether an answer shows that an anonymous pull fails. */
export const refutes = (answer: Answer): boolean =>
  answer.state === 'gone' || (answer.state === 'failed' && answer.denial !== undefined);

export function templateFault({ at }: Pull): Fault {
  const message = `The image ${JSON.stringify(shortened(at.value, 100))} was not looked up: it is a template, or a name for another engine than Docker`;
  return { rule: 'unchecked', reason: 'templated-image', at, target: at.value, message };
}

/** The fault, if any, that a registry's answer shows. `others` are the images that may have been meant, by name. */
export function faultOf(
  { at, doubt }: Pull,
  image: Image,
  answer: Answer,
  others: Map<string, Pull>,
): Fault | undefined {
  if (answer.state === 'found') return undefined;
  const common = { at, target: at.value };
  if (!refutes(answer)) {
    const message = `The manifest of the image ${at.value} ${answer.why}`;
    return { ...common, rule: 'unchecked', reason: REASONS[answer.state] ?? 'registry', message };
  }

  // Access is denied to a whole repository, so another tag of that repository would not help.
  const mayHelp = (other: Image | undefined): other is Image =>
    other !== undefined && (answer.state === 'gone' || repositoryOf(other) !== repositoryOf(image));
  const names = [...others.values()].flatMap((other) => (mayHelp(other.image) ? other.image.name : []));
  const suggestion = others.get(nearestName(image.name, names) ?? '')?.at.value;
  if (answer.state !== 'gone') {
    const message = `The image ${at.value} is private or misspelt: ${image.registry} denies anonymous access to ${image.repository}`;
    return { ...common, rule: 'private-image', message, suggestion };
  }
  const lacked = image.reference.includes(':') ? 'no such digest' : `no tag "${image.reference}"`;
  const message = `The image ${at.value} does not exist: ${image.registry} has ${lacked} for ${image.repository}`;
  return doubt
    ? { ...common, rule: 'missing-image', severity: 'warning', message: `${message}, though ${doubt}`, suggestion }
    : { ...common, rule: 'missing-image', message, suggestion };
}
