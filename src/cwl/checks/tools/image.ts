import { truncateText } from '../../../base/words.js';
import { asText, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { parseImageReference } from '../../../references/image-reference.js';
import { field, textField } from '../../../salad/view.js';
import { toolFault } from './faults.js';

/** Checks that the `dockerPull` of a DockerRequirement is a well-formed image reference. */
export function checkImage(view: View, requirement: Node, isRequired: () => boolean): Fault[] {
  const at = asText(field(view, requirement, 'dockerPull'));
  const parsed = at && parseImageReference(at.value);
  if (!parsed || !('flaw' in parsed)) return [];
  // A runner does not pull an image that is already present under its `dockerImageId`.
  const isCertain = isRequired() && !textField(view, requirement, 'dockerImageId');
  const message = `${JSON.stringify(truncateText(at.value, 100))} is not the name of an image: ${parsed.flaw}`;
  return [toolFault(isCertain, at, 'image', message)];
}
