import { remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isKin, withName } from '../../base/names.js';
import { nearest } from '../../base/words.js';
import { type Document, isText, walk } from '../../documents/nodes.js';
import type { Edit } from '../../findings/fault.js';
import { entries, field, textField } from '../../salad/view.js';
import type { Model, Rename } from '../model/model.js';
import { idText, type Parameter, sinksOf } from '../model/process.js';
import { scatterOf } from '../model/structure.js';
import { Obstacle, type Origin, useFinder } from './uses.js';

/** All the edits that carry a rename through, or why they cannot be trusted to. */
export type Plan = { edits: Edit[] } | { obstacle: string };

/** Returns a function that plans a rename, once. */
export function planner(model: Model): (rename: Rename) => Plan {
  const usesOf = useFinder(model);
  const readers = readersOfEachName(model);
  const copies = new Map<Document, Map<Origin, number>>();
  const plans = new Map<Rename, Plan>();

  /** By an alias, an import or a mixin, one piece of text can serve several steps, and not all may want the edit. */
  function editsAt(origins: Origin[], name: string): Edit[] {
    return [...tally(origins)].map(([origin, wanted]) => {
      const at = idText({ name, origin });
      const inDocument = remember(copies, at.doc, () => copiesIn(at.doc)).get(origin) ?? 1;
      const isAnchored = /&\S+\s+$/.test(at.doc.text.slice(Math.max(0, at.start - 100), at.start));
      if (isAnchored || Math.max(inDocument, readers.get(origin) ?? 1) > wanted) {
        throw new Obstacle(`its text in ${at.doc.name} serves something else too`);
      }
      return { at, to: withName(at.value, name) };
    });
  }

  function plan(rename: Rename): Plan {
    if (!isSameThing(model, rename)) return { obstacle: 'its binding changed too, so it may mean something else now' };
    try {
      return { edits: editsAt(usesOf(rename), rename.parameter.name) };
    } catch (error) {
      if (error instanceof Obstacle) return { obstacle: error.message };
      throw error;
    }
  }

  return (rename) => remember(plans, rename, () => plan(rename));
}

/** One option may have taken the place of another. Then the name is new, and so is the flag or the file behind it. */
function isSameThing({ view }: Model, { parameter, was }: Rename): boolean {
  const bindingOf = ({ node }: Parameter): string | undefined =>
    (
      textField(view, field(view, node, 'inputBinding'), 'prefix') ??
      textField(view, field(view, node, 'outputBinding'), 'glob')
    )?.slice(0, LIMITS.pathLength);
  const [before, after] = [bindingOf(was), bindingOf(parameter)];
  // A glob often reads an input, which may have been renamed as well.
  if (before?.replace(/\$[({].*[)}]/s, '') === after?.replace(/\$[({].*[)}]/s, '')) return true;
  const isRespelt = isKin(was.name, parameter.name) || nearest(was.name, [parameter.name]) !== undefined;
  return isRespelt && before?.replace(was.name, () => parameter.name) === after;
}

function tally(origins: Origin[]): Map<Origin, number> {
  const counts = new Map<Origin, number>();
  for (const origin of origins) counts.set(origin, (counts.get(origin) ?? 0) + 1);
  return counts;
}

/** How many steps, links and jobs read each written name. */
function readersOfEachName({ view, processes, jobs }: Model): Map<Origin, number> {
  return tally([
    ...processes.flatMap(sinksOf).flatMap(({ links }) => links.map(({ at }) => at)),
    ...processes
      .flatMap(({ steps }) => steps)
      .flatMap((step) => [...[...step.inputs, ...step.outputs].map(({ origin }) => origin), ...scatterOf(view, step)]),
    ...jobs.flatMap(({ node }) => entries(view, node).members),
  ]);
}

/** How often each key and string stands in a document, once its aliases are followed. */
function copiesIn({ root }: Document): Map<Origin, number> {
  const all: Origin[] = [];
  if (root) {
    walk(root, (node) => {
      if (isText(node)) all.push(node);
      else if (node.kind === 'map') for (const entry of node.entries) all.push(entry);
    });
  }
  return tally(all);
}
