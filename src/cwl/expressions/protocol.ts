// The messages between the checker and the sandbox thread.

export type SandboxValue = string | number | boolean | null | SandboxValue[] | { [key: string]: SandboxValue };

/** Marks a value that is known only at run time. Reading such a value makes the expression's result unknown. */
export const UNKNOWN_KEY = '$unknown';
export const UNKNOWN_VALUE: SandboxValue = { [UNKNOWN_KEY]: true };

/** Fields of a File or Directory that a runner fills in. Where the job does not give them, they are unknown. */
export const RUNNER_FIELDS = ['size', 'checksum', 'contents', 'format', 'listing', 'secondaryFiles'];

export interface SandboxTask {
  /** `(expression)` or `{ body }`. */
  code: string;
  library: string;
  /** The JSON of `{self, inputs}`. */
  variables: string;
  /** The step budget, in calls of the interrupt handler. QuickJS makes one call every 10,000 steps. */
  ticks: number;
}

/** The outcome of evaluating an expression. Each `description` completes the sentence "the expression …". */
export type EvaluationResult =
  { state: 'value'; value: SandboxValue } | { state: 'invalid' | 'unknown' | 'over-budget'; description: string };
