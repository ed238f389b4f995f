import type { Document } from '../documents/nodes.js';
import type { Fault } from './fault.js';

/** A construct that cwltool refuses or mishandles, and that some other runner accepts. */
export type Idiom =
  | 'undeclared-assignment'
  | 'implicit-feature-requirement'
  | 'single-listing-entry'
  | 'implicit-shell'
  | 'undeclared-secondary-file'
  | 'optional-pattern-in-v1.0'
  | 'pattern-with-location'
  | 'separate-without-prefix'
  | 'braces-in-glob'
  | 'extra-file-field'
  | 'unstaged-file-path'
  | 'expression-without-value';

interface RunnerDescription {
  label: string;
  accepts: readonly Idiom[];
  /** Matches the namespace prefix that the runner's own editor writes. It does not prove where a document runs. */
  namespace?: RegExp;
  /** The idioms that are not reported in a document with that namespace, whichever runner is configured. */
  acceptsInNamespace?: readonly Idiom[];
}

/**
 * The idioms that each runner accepts. All differences between runners belong here: a check names an idiom, never a
 * runner.
 */
const RUNNERS = {
  cwltool: { label: 'cwltool', accepts: [] },
  // Inferred from released workflows and from rabix/bunny, since the platform cannot be run in a test.
  'seven-bridges': {
    label: 'Seven Bridges',
    accepts: [
      'undeclared-assignment',
      'implicit-feature-requirement',
      'single-listing-entry',
      'implicit-shell',
      'undeclared-secondary-file',
      'optional-pattern-in-v1.0',
      'pattern-with-location',
      'separate-without-prefix',
      'braces-in-glob',
      'extra-file-field',
      'expression-without-value',
    ],
    namespace: /\bsbg["']?:/,
    acceptsInNamespace: ['extra-file-field', 'unstaged-file-path', 'expression-without-value'],
  },
} as const satisfies Record<string, RunnerDescription>;

export type Runner = keyof typeof RUNNERS;

export const RUNNER_IDS = Object.keys(RUNNERS) as [Runner, ...Runner[]];

const DESCRIPTIONS = Object.entries<RunnerDescription>(RUNNERS);

export function runnerAccepts(runner: Runner, idiom: Idiom): boolean {
  const { accepts }: RunnerDescription = RUNNERS[runner];
  return accepts.includes(idiom);
}

/** Whether a runner's namespace in a document suppresses findings about an idiom there. */
export const namespaceAccepts = (doc: Document, idiom: Idiom): boolean =>
  DESCRIPTIONS.some(
    ([, { namespace, acceptsInNamespace }]) => acceptsInNamespace?.includes(idiom) && namespace?.test(doc.text),
  );

/**
 * Drops the faults whose idiom the configured runner accepts. When the fault's document has the namespace of another
 * runner that accepts the idiom, the message names the setting that selects that runner.
 */
export function applyRunner(runner: Runner, faults: Fault[]): Fault[] {
  return faults.flatMap((fault) => {
    const { idiom, at, message } = fault;
    if (!idiom) return [fault];
    if (runnerAccepts(runner, idiom)) return [];
    const other = DESCRIPTIONS.find(
      ([, { accepts, namespace }]) => accepts.includes(idiom) && namespace?.test(at.doc.text),
    );
    if (!other) return [fault];
    const [id, { label }] = other;
    return [
      { ...fault, message: `${message}. ${label} accepts this; if it runs there, set "runner: ${id}" in .reflint.yml` },
    ];
  });
}
