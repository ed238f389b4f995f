import type { Addition } from '../documents/insert.js';
import type { Span, Text } from '../documents/nodes.js';
import type { Splice } from '../documents/splices.js';
import type { Reason, Rule } from './rules.js';
import type { Idiom } from './runners.js';

export interface RelatedSpan {
  at: Span;
  message: string;
}

/** A workflow whose run meets a fault, with the note that says so. */
export interface FailingCaller extends RelatedSpan {
  /** False for a subworkflow, which meets the fault if it is run on its own, but whose callers may prevent it. */
  isTopLevel: boolean;
}

/** A path that was looked for in vain, from which a suggestion can be worked out. */
export interface MissingPath {
  name: string;
  /** The path as the reference gives it, and the folder that it is read from. */
  path: string;
  folder: string;
  expectedKind: 'file' | 'directory' | 'any';
  reference: Text;
  /** The reference's text, were it to name another file. */
  textFor: (name: string) => string | undefined;
  /** Whether that text would keep the reference's base, and leave it working wherever it works now. */
  canRetargetTo: (name: string) => boolean;
  /** Whether another file of the same name would serve the reference. Absent for data. */
  acceptsTarget: ((name: string) => boolean) | undefined;
  /** All that the same analysis missed, this included. */
  allMissing: readonly MissingPath[];
}

/** Gives a string or a key another value. */
export interface ValueReplacement {
  at: Text;
  to: string;
}

/** A change to a document. `findings/edits.ts` works out the source text for those that do not have it. */
export type Edit = ValueReplacement | Addition | Splice;

/** What a check reports, in terms of nodes. It becomes a `Finding` once it is known to be shown. */
export interface Fault {
  rule: Rule;
  /** The rule that an earlier release gave this fault. An ignore that names it still holds. */
  formerRule?: Rule | undefined;
  /** Replaces the rule's default severity, when the fault is likely but not proved. A configured severity wins. */
  severity?: 'warning' | undefined;
  /** The construct at fault, when some runners accept it. */
  idiom?: Idiom | undefined;
  /**
   * The file of the process or job whose check produced the fault, as `checkEach` records it. The fault is cached and
   * invalidated with that file. Without an owner, the fault belongs to the file that it lies in.
   */
  owner?: string | undefined;
  at: Span;
  message: string;
  target?: string | undefined;
  /** Tells apart faults of one rule on one value. Holds no position or path, so that it survives edits and renames. */
  detail?: string | undefined;
  /** When one fault covers several things, what they are. A fault that only lost some is not new. */
  parts?: string[] | undefined;
  /** Whether the fault is reported once for its process, at the first place that shows it. That place may change. */
  oncePerProcess?: true | undefined;
  /** The same for all faults that one thing causes, which reports say once. Needed only if their messages differ. */
  cause?: string | undefined;
  /** The folder that is not there, when that is all that is known of a missed path. */
  absentFolder?: string | undefined;
  reason?: Reason | undefined;
  related?: RelatedSpan[] | undefined;
  missingPath?: MissingPath | undefined;
  suggestion?: string | undefined;
  /** Whether --fix may write the suggestion, or the edits. */
  certain?: boolean | undefined;
  /** What mends the fault, when that is not the suggestion alone. They are made whole or not at all. */
  edits?: Edit[] | undefined;
  /**
   * Not shown, since callers make up for it, but there if the process is run on its own. A change that only takes the
   * last caller away has then not made it.
   */
  coveredByCallers?: true | undefined;
  /**
   * For a fault that can depend on what a process inherits, the workflows that meet it. With `--since`, an old fault
   * counts as new when it spreads to a workflow that did not meet it at the base.
   */
  failingCallers?: FailingCaller[] | undefined;
  /** The notice that is shown in place of this fault and its like, unless the change or a certain fix explains it. */
  fallbackNotice?: Fault | undefined;
  /** The only word on what is wrong with the target, and so shown too when only the target is selected. */
  alsoReportForTarget?: true | undefined;
}

export const ownerOf = ({ owner, at }: Fault): string => owner ?? at.doc.name;

/** Adds to a fault the note of its first top-level failing caller that `accepts`, in place of any such earlier note. */
export function withCallerNote(fault: Fault, accepts: (caller: FailingCaller) => boolean = () => true): Fault {
  const { failingCallers = [], related = [] } = fault;
  const caller = failingCallers.find((candidate) => candidate.isTopLevel && accepts(candidate));
  return caller ? { ...fault, related: [...related.filter((note) => !('isTopLevel' in note)), caller] } : fault;
}

/** Checks each of some processes or jobs, and records its file as the owner of the faults that its check returns. */
export function checkEach<Subject extends { node: Span }>(
  subjects: readonly Subject[],
  check: (subject: Subject) => Fault[],
): Fault[] {
  return subjects.flatMap((subject) => check(subject).map((fault) => ({ ...fault, owner: subject.node.doc.name })));
}
