import { getOrCompute } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import {
  asJson,
  classOf,
  type InferredType,
  type UnionMember,
  type InferredObject,
} from '../../expressions/inference/types.js';
import { expectedResultOf } from '../../expressions/expected-results.js';
import type { FieldTypes } from '../../expressions/field-types.js';
import { spanOfExpression, ruleFor, type CheckedExpression } from './messages.js';

/** An incomplete File or Directory literal, and whether every evaluation returns such a literal. */
interface IncompleteLiteral {
  literal: InferredObject;
  missing: 'content' | 'name';
  isCertain: boolean;
}

/** Reports a File or Directory literal that a runner cannot create (cwltool's utils.py, normalizeFilesDirs). */
export function checkLiterals(subject: CheckedExpression, { result, isSingleExpression }: FieldTypes): Fault[] {
  const { model, site } = subject;
  const isStaged = site.field === 'entry' || site.field === 'listing';
  const isPassedOn =
    site.field === 'expression' ||
    ((site.field === 'outputEval' || (site.field === 'valueFrom' && !!site.step)) &&
      expectedResultOf(model, site) !== undefined);
  if (!isSingleExpression || !(isStaged || isPassedOn)) return [];
  const isNamed = site.field === 'entry' && entry(model.view, site.holder, 'entryname') !== undefined;
  // With an `entryname`, any value other than a single File or Directory is staged as JSON.
  const values = asJson(result).map((member): UnionMember =>
    isNamed && !classOf(member) ? { kind: 'unknown' } : member,
  );
  const incomplete = findIncompleteLiteral(values, isPassedOn, new Map());
  if (!incomplete || (incomplete.missing === 'name' && isNamed)) return [];
  // Code often returns a placeholder value for a step that `when` then skips.
  if (entry(model.view, site.step?.node, 'when')) return [];

  const { literal, missing, isCertain } = incomplete;
  const fault = { at: spanOfExpression(subject, literal.keys?.written[0]), parts: ['incomplete literal'] };
  if (missing === 'name') {
    const message =
      'The expression makes a Directory with a listing and no basename, which cwltool refuses; give it one';
    return [{ ...fault, rule: 'not-portable', message }];
  }
  const kind = classOf(literal);
  const message = `The expression makes a ${kind} with no location, path or ${kind === 'File' ? 'contents' : 'listing'}; give it one of them`;
  return [{ ...fault, rule: ruleFor(isCertain), message }];
}

/** Finds an incomplete literal in a type. With `inRecords`, also searches the fields of plain objects. */
function findIncompleteLiteral(
  type: InferredType,
  inRecords: boolean,
  cache: Map<UnionMember, IncompleteLiteral | undefined>,
): IncompleteLiteral | undefined {
  const inMember = (member: UnionMember): IncompleteLiteral | undefined => {
    if (member.kind === 'array') {
      const positions = member.isNonEmpty && member.positions?.length ? member.positions : undefined;
      if (positions) return mostSevereIn(positions);
      const incomplete = findIncompleteLiteral(member.items(), inRecords, cache);
      return incomplete && { ...incomplete, isCertain: incomplete.isCertain && !!member.isNonEmpty };
    }
    if (member.kind !== 'object' || member.form !== 'literal') return undefined;
    const missing = missingPartOf(member);
    if (missing) return { literal: member, missing, isCertain: true };
    const inner = classOf(member) ? ['listing', 'secondaryFiles'] : inRecords ? member.names() : [];
    return mostSevereIn(
      inner
        .map((name) => member.property(name))
        .filter((candidate): candidate is InferredType => !('absent' in candidate)),
    );
  };
  const mostSevereIn = (types: InferredType[]): IncompleteLiteral | undefined => {
    const candidates = types.flatMap((candidate) => findIncompleteLiteral(candidate, inRecords, cache) ?? []);
    return candidates.find(({ isCertain, missing }) => isCertain && missing === 'content') ?? candidates[0];
  };
  const candidates = type.map((member) => getOrCompute(cache, member, () => inMember(member)));
  const first = candidates.find((candidate) => candidate?.missing === 'content') ?? candidates.find(Boolean);
  return first && { ...first, isCertain: candidates.every((candidate) => candidate?.isCertain) };
}

function missingPartOf(literal: InferredObject): IncompleteLiteral['missing'] | undefined {
  const kind = classOf(literal);
  const isAbsent = (name: string): boolean => 'absent' in literal.property(name);
  if (!kind || !isAbsent('location') || !isAbsent('path')) return undefined;
  if (isAbsent(kind === 'File' ? 'contents' : 'listing')) return 'content';
  return kind === 'Directory' && isAbsent('basename') ? 'name' : undefined;
}
