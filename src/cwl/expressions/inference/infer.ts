import type { SyntaxTree } from '../usage.js';
import { distinguishesTypes } from './declared.js';
import { typeOf } from './expressions.js';
import { type Hazard, type InferencePass, type InferenceEnvironment, TooComplex } from './flow.js';
import { resultAfterEffects, suppressMissing } from './properties.js';
import { implicitReturnType, visitStatement } from './statements.js';
import { type InferredType, isFileOrDirectory, type MissingRead, missingReadOf, union } from './types.js';

/** The result of type inference on one expression. Offsets are those of its syntax tree. */
export interface Inference {
  /** Empty when every evaluation throws. */
  result: InferredType;
  hazards: Hazard[];
  /** Whether a property was read from a union with too many members to check that read. */
  isPartial: boolean;
  /** The reads of missing properties, excluding those that may be deliberate type tests. */
  missingReads: MissingRead[];
  /** The start offsets of the globals and method calls that are reachable outside a `try`. */
  reachedOffsets: Set<number>;
  /** The steps that the inference used. */
  steps: number;
}

/** Infers the types in an expression. Returns undefined if the code is nested too deeply or needs more than `steps`. */
export function infer(
  tree: SyntaxTree,
  environment: InferenceEnvironment,
  steps: number,
  observe?: InferencePass['observe'],
): Inference | undefined {
  const pass: InferencePass = {
    tree,
    environment,
    flow: { facts: undefined, execution: 'always' },
    results: [],
    exits: 0,
    breaks: 0,
    isInTry: false,
    hazards: [],
    isPartial: false,
    missingReads: [],
    reachedOffsets: new Set(),
    entered: new Set(),
    inspected: new Set(),
    observe,
    steps,
    depth: 0,
  };
  const { body } = tree;
  try {
    if (body.type === 'BlockStatement') {
      visitStatement(pass, body);
      if (pass.flow) pass.results.push(implicitReturnType(pass.flow));
    } else pass.results.push(typeOf(pass, body));
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
  const result = suppressMissing(
    resultAfterEffects(pass, union(pass.results)),
    ({ isCertain, owner }) => !isCertain && pass.inspected.has(owner),
  );
  // Real code often handles types that the declaration rules out, so hazards behind such a test are not reported.
  const isIntentional = ({ culprit, execution }: Hazard): boolean =>
    result.length > 0 && execution !== 'always' && pass.inspected.has(missingReadOf(culprit)?.owner ?? culprit);
  const hazards = pass.hazards.filter((hazard) => !isIntentional(hazard));
  const isTypeTest = ({ owner, name, isUndeclared }: MissingRead): boolean =>
    pass.inspected.has(owner) && (distinguishesTypes(name) || (isUndeclared && isFileOrDirectory(owner)));
  const missingReads = pass.missingReads.filter(
    (missing) => (missing.isCertain || missing.isUndeclared) && !isTypeTest(missing),
  );
  return {
    result,
    hazards,
    isPartial: pass.isPartial,
    missingReads,
    reachedOffsets: pass.reachedOffsets,
    steps: steps - pass.steps,
  };
}
