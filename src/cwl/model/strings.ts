import { isText, type Node, type Text, walk } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from './model.js';
import type { Process } from './process.js';

/** Every string of a process, with what it includes or imports. */
export const stringsOf = perAnalysis((model: Model, process: Process): Text[] => {
  const found: Text[] = [];
  const parts = new Set<Node>([process.node]);
  for (const part of parts) {
    walk(part, (inner) => {
      const other = model.view.replacements.get(inner) ?? model.view.mixins.get(inner);
      if (other) parts.add(other);
      else if (isText(inner)) found.push(inner);
    });
  }
  return found;
});

/** A program that writes cwl.output.json gives all outputs by that, and no binding is looked at. */
export const namesOutputFile = perAnalysis((model: Model, process: Process): boolean =>
  stringsOf(model, process).some(({ value }) => value.includes('cwl.output.json')),
);
