import type { Entry, Mapping, Node, Span, Text } from '../../documents/nodes.js';
import { exactSubstringNode } from '../../documents/substrings.js';
import type { NameOccurrence } from '../expressions/occurrences.js';
import { shortName } from '../../salad/fragments.js';
import { idText, type Step } from '../model/process.js';

/** Where a name is written: as a key, or as a value. */
export type UseOrigin = Entry | Node;

/** One place that names an input, an output or a step. */
export interface NameUse {
  role: 'declaration' | 'in' | 'out' | 'scatter' | 'source' | 'id' | 'job' | 'test' | 'override' | 'expression';
  /** The key or string that holds the name. For an `$include`, it is the whole of the included file. */
  text: Text;
  /** Where the name is in the value of `text`. */
  start: number;
  end: number;
  /** The entry or node that `text` comes from, which an alias or an import may put in several places. */
  origin: UseOrigin;
  /** The process, job or test in which the use was found. */
  owner: Mapping;
  /** In an expression, how the name is written. */
  notation?: NameOccurrence['notation'];
}

/** Why editing the uses of a name might change what the documents mean. */
export interface Obstacle {
  /** A clause that completes "cannot be renamed, since". */
  reason: string;
  /** The text that causes the obstacle. Absent when the new name itself is the cause. */
  at?: Span | undefined;
}

/** The parameters and accumulated results of a search for the uses of a name. */
export interface UseSearch {
  name: string;
  /** The new name, if the search is for a rename. It must not conflict with another name at any use. */
  newName: string | undefined;
  uses: NameUse[];
  obstacles: Obstacle[];
}

/** The span of just the name, or of the whole string if the name cannot be located exactly. */
export const spanOfUse = ({ text, start, end }: NameUse): Span => exactSubstringNode(text, start, end) ?? text;

/** The use in the id segment that is `fromEnd` segments before the last: 1 for the step in `#main/sort/bam`. */
export function useInId(role: NameUse['role'], origin: UseOrigin, owner: Mapping, fromEnd = 0): NameUse {
  const text = idText({ name: '', origin });
  let end = text.value.length;
  for (let segment = 0; segment < fromEnd; segment++) end = text.value.lastIndexOf('/', end - 1);
  return { role, text, start: end - shortName(text.value.slice(0, end)).length, end, origin, owner };
}

export const labelOfStep = ({ name, node }: Step): string => `step "${name}" in ${node.doc.name}`;
