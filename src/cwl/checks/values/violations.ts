import { formatCount, formatList } from '../../../base/words.js';
import { isText, type Node, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { Rule } from '../../../findings/rules.js';
import type { View } from '../../../references/analysis.js';
import { linkAddresses } from '../../../salad/uri.js';
import { classOf } from '../../model/data.js';
import type { Model } from '../../model/model.js';
import type { Parameter, Process } from '../../model/process.js';
import { headSpan, quote } from '../shared.js';
import { formerName } from '../renamed.js';
import { normalizeRelativePath } from '../../tools/interpolated-string.js';
import { stagedNameOf, locationOfData } from '../../tools/tool.js';
import type { Constraint, ConstraintOf } from './constraints.js';
import { contentsViolation } from './contents.js';
import { formatViolation } from './formats.js';
import { nullReasonAt } from './items.js';
import { isNonNull, itemsIn, type SymbolicValue, UNKNOWN } from './symbolic.js';

/** How a constraint fails. */
export interface Violation {
  rule: Rule;
  /** Set when the run fails only for some values. */
  severity?: Fault['severity'];
  /** A complete clause, which a caller may prefix with "With this job, ". */
  message: string;
  /** The value that violates the constraint, if a single value does. */
  offendingValue?: SymbolicValue;
  /** Where the offending value is written or declared. */
  source?: Span | undefined;
  /** Whether an ontology might relate the two formats. */
  needsOntology?: boolean;
}

/** The process or job in which a constraint is checked. */
export interface ConstraintContext {
  model: Model;
  process: Process;
  /** Whether the run may load an ontology, by which one format can be a subclass of another. */
  hasOntology: boolean;
}

/** Checks a constraint against what is known of its values so far. */
export function violationOf(context: ConstraintContext, constraint: Constraint): Violation | undefined {
  const { view } = context.model;
  const [value = UNKNOWN] = constraint.values;
  switch (constraint.kind) {
    case 'non-null': {
      const { by, depth = 0 } = constraint;
      const reason = nullReasonAt(view, value, depth);
      if (reason === undefined) return undefined;
      return depth === 0
        ? { rule: 'missing-input', message: `${by} gets null, since ${reason}` }
        : { rule: 'type-mismatch', message: `${by} gets a list with a null item, since ${reason}` };
    }
    case 'pick':
      return pickViolation(constraint, itemsIn(view, value));
    case 'equal-lengths':
      return lengthViolation(view, constraint);
    case 'distinct-names':
      return nameViolation(view, constraint);
    case 'loadable':
      return contentsViolation(context.model, constraint, value);
    case 'format':
      return formatViolation(context, constraint, value);
  }
}

function pickViolation(
  { by, isOnly }: ConstraintOf<'pick'>,
  values: readonly SymbolicValue[] | undefined,
): Violation | undefined {
  const reasons = values?.flatMap((value) => (value.kind === 'null' ? value.reason : [])) ?? [];
  if (reasons.length === values?.length) {
    const reason = formatList([...new Set(reasons)], 3) || 'its list is empty';
    return { rule: 'missing-input', message: `${by} has no value to pick, since ${reason}` };
  }
  const count = values?.filter(isNonNull).length ?? 0;
  return isOnly && count > 1
    ? { rule: 'type-mismatch', message: `${by} gets ${count} values that are not null` }
    : undefined;
}

function lengthViolation(view: View, { by, names, values }: ConstraintOf<'equal-lengths'>): Violation | undefined {
  const known = names.flatMap((name, index) => {
    const length = itemsIn(view, values[index] ?? UNKNOWN)?.length;
    return length === undefined ? [] : { name, length };
  });
  if (known.every(({ length }) => length === known[0]?.length)) return undefined;
  const lengths = formatList(known.map(({ name, length }) => `${formatCount(length, 'item')} for "${name}"`));
  return { rule: 'type-mismatch', message: `${by} needs lists of one length, and gets ${lengths}` };
}

function nameViolation(view: View, constraint: ConstraintOf<'distinct-names'>): Violation | undefined {
  const { by, fixedNames, roles, values } = constraint;
  /** The content staged under each name: the location of a File, or an object that equals no location. */
  const staged = new Map<string, unknown>(fixedNames.map((name) => [normalizeRelativePath(name), constraint]));
  for (const [index, value] of values.entries()) {
    for (const item of itemsIn(view, value) ?? [value]) {
      if (item.kind !== 'literal') continue;
      const name = stagedName(view, item.node, roles[index] === 'entryname');
      if (name === undefined) continue;
      const location = locationOfData(view, item.node);
      const content = location ? linkAddresses(view, location.value, location.doc)[0].name : item.node;
      if ((staged.get(name) ?? content) !== content) {
        const message = `${by} stages two files as ${quote(name)}`;
        return { rule: 'invalid-tool', message, offendingValue: item, source: location ?? headSpan(item.node) };
      }
      staged.set(name, content);
    }
  }
  return undefined;
}

function stagedName(view: View, value: Node, isEntryName: boolean): string | undefined {
  if (isEntryName) return isText(value) ? normalizeRelativePath(value.value) : undefined;
  return classOf(view, value) === 'File' ? stagedNameOf(view, value)?.literal : undefined;
}

/**
 * Converts a violation to a fault. `inputs` are the inputs through which the value reaches the constraint, and
 * distinguish faults at one position.
 */
export function violationToFault(
  model: Model,
  constraint: Constraint,
  { rule, severity, message, source }: Violation,
  at: Span,
  inputs: Parameter[],
): Fault {
  const related = [
    { at: constraint.at, message: 'needed here' },
    ...(source ? [{ at: source, message: 'the value comes from here' }] : []),
  ].filter((pointer) => pointer.at.doc !== at.doc || pointer.at.start !== at.start);
  const detail = `${constraint.kind} of ${inputs.map((input) => formerName(model, input)).join()}`;
  const sentence = message.charAt(0).toUpperCase() + message.slice(1);
  return { rule, severity, at, message: sentence, related, detail, parts: [detail] };
}
