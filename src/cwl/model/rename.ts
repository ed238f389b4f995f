import type { Edit } from '../../findings/fault.js';
import type { Parameter, Process, Step } from './process.js';

/** A parameter or step that can be renamed. */
export type RenameSubject = { side: 'inputs' | 'outputs'; member: Parameter } | { side: 'steps'; member: Step };

/** A parameter or step that replaces a member that had another name in an earlier commit. */
export type Rename = RenameSubject & {
  oldName: string;
  /**
   * Whether the member has the same role as the earlier member. If not, the member is a replacement, and its name is
   * only a suggestion.
   */
  hasSameRole: boolean;
};

/**
 * All the edits of a rename, or the reason why the edits might change what the documents mean. `obstacle` completes "…,
 * since".
 */
export type RenamePlan = { edits: Edit[] } | { obstacle: string };

/** A rename, with a function that computes the edits that are still needed to complete the rename. */
export type PendingRename = Rename & { plan: () => RenamePlan };

export const processOfSubject = ({ member }: RenameSubject): Process =>
  'process' in member ? member.process : member.workflow;
