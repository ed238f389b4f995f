import { isText, type Node, type Text, walk } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from './model.js';
import type { Process } from './process.js';

/** Every string in a process, including the strings that the process includes, imports or mixes in. */
export const stringsOf = perAnalysis((model: Model, process: Process): Text[] => {
  const found: Text[] = [];
  const roots = new Set<Node>([process.node]);
  for (const root of roots) {
    walk(root, (inner) => {
      const target = model.view.replacements.get(inner) ?? model.view.mixins.get(inner);
      if (target) roots.add(target);
      else if (isText(inner)) found.push(inner);
    });
  }
  return found;
});

/**
 * Whether a process mentions cwl.output.json. If the program writes that file, the file supplies all outputs and the
 * bindings are ignored (cwltool's command_line_tool.py, collect_output_ports).
 */
export const mentionsOutputJson = perAnalysis((model: Model, process: Process): boolean =>
  stringsOf(model, process).some(({ value }) => value.includes('cwl.output.json')),
);
