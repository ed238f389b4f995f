import type { Entry, Mapping, Node, Span, Text } from '../../documents/nodes.js';
import { exactPartOf } from '../../documents/within.js';
import type { WrittenName } from '../expressions/names.js';
import { shortName } from '../../salad/fragments.js';
import { idText, type Step } from '../model/process.js';

/** Where a name is written: as a key, or as a value. */
export type Origin = Entry | Node;

/** One place that names an input, an output or a step. */
export interface Use {
  role: 'declaration' | 'in' | 'out' | 'scatter' | 'source' | 'id' | 'job' | 'test' | 'override' | 'expression';
  /** The key or string that holds the name. For an `$include`, it is the whole of the included file. */
  text: Text;
  /** Where the name is in the value of `text`. */
  start: number;
  end: number;
  /** What `text` was made from, which an alias or an import may put in several places. */
  origin: Origin;
  /** The process, job or test that it was found for. */
  owner: Mapping;
  /** In an expression, how the name is written. */
  notation?: WrittenName['notation'];
}

/** Why editing the uses of a name might not keep the meaning. */
export interface Obstacle {
  /** Completes "…, since". */
  why: string;
  /** The text that causes it. Absent when the new name alone does. */
  at?: Span | undefined;
}

/** What a search for the uses of a name has found. */
export interface Search {
  name: string;
  /** The name that the uses are to get, if any, which must be free wherever they are. */
  next: string | undefined;
  uses: Use[];
  obstacles: Obstacle[];
}

/** The name alone, in its file. */
export const spanOfUse = ({ text, start, end }: Use): Span => exactPartOf(text, start, end) ?? text;

/** The use in an id, `back` parts before its last: 1 for the step of `#main/sort/bam`. */
export function useInId(role: Use['role'], origin: Origin, owner: Mapping, back = 0): Use {
  const text = idText({ name: '', origin });
  let end = text.value.length;
  for (let part = 0; part < back; part++) end = text.value.lastIndexOf('/', end - 1);
  return { role, text, start: end - shortName(text.value.slice(0, end)).length, end, origin, owner };
}

export const labelOfStep = ({ name, node }: Step): string => `step "${name}" in ${node.doc.name}`;
