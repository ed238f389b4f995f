import type { Tree } from '../uses.js';
import { tellsShape } from './declared.js';
import { typeOf } from './expressions.js';
import { type Hazard, type Pass, type Scope, TooComplex } from './flow.js';
import { afterChanges, suppressMissing } from './properties.js';
import { nothingReturned, run } from './statements.js';
import { type Inferred, isData, type Lack, lackIn, union } from './types.js';

/** What is known of one expression without running it. Offsets are those of its tree. */
export interface Inference {
  /** Empty when every evaluation throws. */
  result: Inferred;
  hazards: Hazard[];
  /** Whether a property was read from a union with too many members to check that read. */
  isPartial: boolean;
  /** The reads of a property that cannot be there, but for those that may be tests for another shape. */
  lacks: Lack[];
  /** Where each global and each called method starts, of those that can be reached outside a `try`. */
  met: Set<number>;
  steps: number;
}

/** Undefined for code that is too deep, or that takes more than some number of steps. */
export function infer(tree: Tree, scope: Scope, steps: number, observe?: Pass['observe']): Inference | undefined {
  const pass: Pass = {
    tree,
    scope,
    flow: { facts: undefined, exposure: 'always' },
    results: [],
    exits: 0,
    breaks: 0,
    isCaught: false,
    hazards: [],
    isPartial: false,
    lacks: [],
    met: new Set(),
    entered: new Set(),
    examined: new Set(),
    observe,
    steps,
    depth: 0,
  };
  const { body } = tree;
  try {
    if (body.type === 'BlockStatement') {
      run(pass, body);
      if (pass.flow) pass.results.push(nothingReturned(pass.flow));
    } else pass.results.push(typeOf(pass, body));
  } catch (error) {
    if (error instanceof TooComplex) return undefined;
    throw error;
  }
  const result = suppressMissing(
    afterChanges(pass, union(pass.results)),
    ({ isSure, owner }) => !isSure && pass.examined.has(owner),
  );
  // Real code often tests for a shape that the declared type rules out.
  const isMeant = ({ culprit, exposure }: Hazard): boolean =>
    result.length > 0 && exposure !== 'always' && pass.examined.has(lackIn(culprit)?.owner ?? culprit);
  const hazards = pass.hazards.filter((hazard) => !isMeant(hazard));
  const isTest = ({ owner, name, isUndeclared }: Lack): boolean =>
    pass.examined.has(owner) && (tellsShape(name) || (isUndeclared && isData(owner)));
  const lacks = pass.lacks.filter((lack) => (lack.isSure || lack.isUndeclared) && !isTest(lack));
  return { result, hazards, isPartial: pass.isPartial, lacks, met: pass.met, steps: steps - pass.steps };
}
