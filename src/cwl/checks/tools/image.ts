import { shortened } from '../../../base/words.js';
import { asText, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { parseImageReference } from '../../../references/image-reference.js';
import { field, textField } from '../../../salad/view.js';
import { faultOf } from './faults.js';

/** Judges the `dockerPull` of a DockerRequirement. */
export function checkImage(view: View, requirement: Node, isRequired: () => boolean): Fault[] {
  const at = asText(field(view, requirement, 'dockerPull'));
  const parsed = at && parseImageReference(at.value);
  if (!parsed || !('flaw' in parsed)) return [];
  // An image that is there under its id is not pulled.
  const isCertain = isRequired() && !textField(view, requirement, 'dockerImageId');
  const message = `${JSON.stringify(shortened(at.value, 100))} is not the name of an image: ${parsed.flaw}`;
  return [faultOf(isCertain, at, 'image', message)];
}
