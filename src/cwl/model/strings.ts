import { remember } from '../../base/collections.js';
import { isText, type Node, type Text, walk } from '../../documents/nodes.js';
import type { Model } from './model.js';
import type { Process } from './process.js';

const strings = new WeakMap<Process, Text[]>();

/** Every string of a process, with what it includes or imports. */
export function stringsOf(model: Model, process: Process): Text[] {
  return remember(strings, process, () => {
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
}

const writers = new WeakMap<Process, boolean>();

/** A program that writes cwl.output.json gives all outputs by that, and no binding is looked at. */
export const namesOutputFile = (model: Model, process: Process): boolean =>
  remember(writers, process, () => stringsOf(model, process).some(({ value }) => value.includes('cwl.output.json')));
