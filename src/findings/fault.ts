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

/** A path that does not exist, with what is needed to compute a suggestion. */
export interface MissingPath {
  name: string;
  /** The path as the reference gives it, and the folder that it is read from. */
  path: string;
  folder: string;
  expectedKind: 'file' | 'directory' | 'any';
  reference: Text;
  /** The text that would make the reference name another file. */
  textFor: (name: string) => string | undefined;
  /** Whether the text from `textFor` would keep the reference's base, and leave it working wherever it works now. */
  canRetargetTo: (name: string) => boolean;
  /** Whether another file of the same name would serve the reference. Absent for data. */
  acceptsTarget: ((name: string) => boolean) | undefined;
  /** Every missing path of the same analysis, this one included. */
  allMissing: readonly MissingPath[];
}

/** Gives a string or a key another value. */
export interface ValueReplacement {
  at: Text;
  to: string;
}

/** A change to a document. `findings/edits.ts` turns a `ValueReplacement` or an `Addition` into source text. */
export type Edit = ValueReplacement | Addition | Splice;

/** What a check reports, in terms of nodes. It becomes a `Finding` once it is known to be shown. */
export interface Fault {
  rule: Rule;
  /** The rule that an earlier release gave this fault. An ignore that names that rule still applies. */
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
  /**
   * The items that one fault covers, such as several missing inputs. With `--since`, a fault that only lost items is
   * not new.
   */
  parts?: string[] | undefined;
  /** Whether the fault is reported once for its process, at the first place that shows it. That place may change. */
  oncePerProcess?: true | undefined;
  /**
   * A key that all faults with one cause share, so that reports can group them. Needed only if their messages differ.
   */
  cause?: string | undefined;
  /** The missing folder, when nothing more is known about a missing path. */
  absentFolder?: string | undefined;
  reason?: Reason | undefined;
  related?: RelatedSpan[] | undefined;
  missingPath?: MissingPath | undefined;
  suggestion?: string | undefined;
  /** Whether --fix may write the suggestion, or the edits. */
  certain?: boolean | undefined;
  /** The edits that fix the fault, when the suggestion alone does not. Either all are applied or none. */
  edits?: Edit[] | undefined;
  /**
   * Set on a fault that is not reported because callers prevent it, but that the process has when run on its own. With
   * `--since`, removing the last caller then does not make the fault new.
   */
  coveredByCallers?: true | undefined;
  /**
   * For a fault that can depend on what a process inherits, the workflows that meet it. With `--since`, an old fault
   * counts as new when it spreads to a workflow that did not meet it at the base.
   */
  failingCallers?: FailingCaller[] | undefined;
  /**
   * The notice that replaces this fault and the others that share the notice, unless the change or a certain fix
   * explains the fault.
   */
  fallbackNotice?: Fault | undefined;
  /**
   * Set when this fault is the only report of a problem in its target, so that it is also shown when only the target is
   * selected.
   */
  alsoReportForTarget?: true | undefined;
}

export const ownerOf = ({ owner, at }: Fault): string => owner ?? at.doc.name;

/**
 * Adds a related note that names the first top-level failing caller which passes `accepts`, replacing any earlier
 * caller note.
 */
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
