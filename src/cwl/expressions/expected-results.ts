import { LIMITS } from '../../base/limits.js';
import { isNull, type Mapping, type Span } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { entries, entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { labelOf, type Parameter, type Process, type Step, type StepInput } from '../model/process.js';
import type { InForce } from '../model/requirements.js';
import { mentionsOutputJson } from '../model/strings.js';
import { isLoopStep } from '../model/structure.js';
import { arrayOf, membersOf, NULL_TYPE, printType, takesNull, type Type, unionOf } from '../model/types.js';
import type { AllowedTypes } from '../schema/schema.js';
import { type ExpressionField, fieldsInScopeOf, isOverridden, enclosingParameter } from './fields.js';
import { spanIn } from './spans.js';
import { fieldTypesOf } from './field-types.js';

/** What the result of a field must be. */
export interface ExpectedResult {
  /** Every type that a runner accepts, which may be wider than the declared type. */
  type: Type;
  /** Describes the expected type. Completes the sentence "…, but". */
  description: string;
  /** The parameter that declares the type. */
  parameter?: Parameter;
  /** The results that cwltool treats as null (command_line_tool.py, _initialworkdir and collect_output). */
  ignores?: 'falsy' | 'empty object' | undefined;
  /** Set when the expression is the value of `listing` itself, and not one of its items. */
  isWholeListing?: boolean;
}

const TYPE_DESCRIPTIONS: Record<string, string> = {
  entry: 'a string, a File or a Directory, before CWL v1.2',
  listing: 'Files, Directories or entries',
  glob: 'a string or a list of strings',
};

export function expectedResultOf(model: Model, site: ExpressionField): ExpectedResult | undefined {
  const member = enclosingParameter(model, site);
  if (site.step) {
    if (site.field === 'valueFrom') {
      return member && 'parameter' in member ? expectedValueFrom(model, site.step, member) : undefined;
    }
  } else if (site.field === 'outputEval') {
    const isOutputParameterBinding = site.slots[1]?.holder.record.name === 'CommandOutputParameter';
    return member && isOutputParameterBinding && 'process' in member ? expectedOutputEval(model, member) : undefined;
  }
  const [slot] = site.slots;
  const allowed = slot?.field.result;
  // cwltool sorts `arguments` by position without checking the type of a position.
  if (!allowed || (site.field === 'position' && site.slots.at(-1)?.field.name === 'arguments')) return undefined;
  // When a minimum is given, cwltool ignores the maximum unless it runs steps in parallel (process.py, evalResources).
  const isIgnoredMaximum =
    site.field.endsWith('Max') && entry(model.view, site.holder, site.field.replace(/Max$/, 'Min'));
  const type = unionOf([
    typeAllowing(allowed, site.holder),
    ...(isIgnoredMaximum ? [{ kind: 'string' } as const] : []),
  ]);
  if (
    site.field === 'entry' &&
    !entry(model.view, site.holder, 'entryname') &&
    entries(model.view, site.holder).complete
  ) {
    const kinds = membersOf(
      allowed.scalars.has('Any') ? typeAllowing(site.slots[1]?.field.result ?? allowed, site.holder) : type,
    );
    const staged = unionOf(kinds.filter(({ kind }) => kind !== 'string'));
    return { type: staged, description: 'an entry with no entryname must be a File or a Directory' };
  }
  if (site.field === 'listing' && field(model.view, site.holder, 'listing') === site.text) {
    const list = unionOf(membersOf(type).filter(({ kind }) => kind === 'array'));
    return { type: list, description: 'a whole listing must be a list', isWholeListing: true };
  }
  const description = allowed.scalars.has('double')
    ? 'a number'
    : allowed.scalars.has('string')
      ? 'a string'
      : 'a boolean';
  const ignores = site.field === 'glob' || site.field === 'listing' ? 'falsy' : undefined;
  return { type, description: `${site.field} takes ${TYPE_DESCRIPTIONS[site.field] ?? description}`, ignores };
}

const NO_FIELDS = new Map<string, Type>();

function typeAllowing({ scalars, records, items }: AllowedTypes, node: Mapping): Type {
  const objects = records.map(({ name }): Type =>
    name === 'File' || name === 'Directory' ? { kind: name } : { kind: 'record', name, node, fields: () => NO_FIELDS },
  );
  const scalarTypes = [...scalars].map((kind) => ({ kind }) as Type);
  return unionOf([...scalarTypes, ...objects, ...(items ? [arrayOf(typeAllowing(items, node))] : [])]);
}

/** The expected result of a step's `valueFrom`. */
export function expectedValueFrom(model: Model, step: Step, { parameter }: StepInput): ExpectedResult | undefined {
  if (!parameter || isLoopStep(model.view, step) || isAlwaysSkipped(model, step)) return undefined;
  const type = model.typeOf(parameter);
  const mayBeNull = entry(model.view, parameter.node, 'default') || !entries(model.view, parameter.node).complete;
  const description = `input "${parameter.name}" of ${labelOf(parameter.process)} takes ${printType(type)}`;
  return { type: mayBeNull ? unionOf([NULL_TYPE, type]) : type, description, parameter };
}

/** Whether a step's `when` is always false, so that its process never runs. */
const isAlwaysSkipped = perAnalysis((model: Model, step: Step): boolean => {
  const when = fieldsInScopeOf(model, step.workflow, step).find((site) => site.field === 'when');
  return (
    !!when && fieldTypesOf(model, when).result.every((member) => member.kind === 'boolean' && member.value === false)
  );
});

/**
 * The expected result of an `outputEval`. cwltool unwraps a list of one File, and treats an empty value as null
 * (command_line_tool.py, collect_output).
 */
export function expectedOutputEval(model: Model, parameter: Parameter): ExpectedResult | undefined {
  const type = model.typeOf(parameter);
  const members = membersOf(type);
  // A tool that writes cwl.output.json has no output binding evaluated (command_line_tool.py, collect_output_ports).
  if (type.kind === 'record' || mentionsOutputJson(model, parameter.process)) return undefined;
  const isSingle = members.some(({ kind }) => kind === 'File' || kind === 'Directory');
  const lists = isSingle || takesNull(type) ? [arrayOf(type)] : [];
  const description = `the output "${parameter.name}" is ${printType(type)}`;
  return {
    type: unionOf([type, ...lists]),
    description,
    parameter,
    ignores: takesNull(type) ? 'empty object' : undefined,
  };
}

/** Whether a field is evaluated on every run, and not only when some input or output has a value. */
export function isAlwaysEvaluated(model: Model, site: ExpressionField): boolean {
  if (site.step) return true;
  const member = enclosingParameter(model, site);
  const depth = site.record.endsWith('Binding') ? 3 : 2;
  if (site.inherited) {
    const withoutCallers = (className: string): InForce[] => [model.requirements.standalone(className, site.process)];
    return site.record !== 'CommandLineBinding' && site.field !== 'entryname' && !isOverridden(site, withoutCallers);
  }
  if (!member || !('process' in member)) return true;
  if (site.slots.length > depth) return false;
  if (site.record === 'CommandOutputBinding') return !mentionsOutputJson(model, site.process);
  const type = model.typeOf(member);
  const fallback = field(model.view, member.node, 'default');
  const hasValue = !takesNull(type) || (fallback !== undefined && !isNull(fallback));
  return hasValue && (site.record === 'CommandLineBinding' || type.kind === 'File');
}

/**
 * The optional inputs of a process or step that make every run fail when they are null, because an expression that is
 * always evaluated reads a property of the input without a null check. The result must hold for every caller, so
 * expressions in hints, which a caller may override, are left out.
 */
export function inputsReadWithoutNullCheck(model: Model, process: Process, step?: Step): { name: string; at: Span }[] {
  // A shortcut: this runs for every tool that a workflow reaches, and most expressions mention no optional input.
  const optional = step ? [] : process.inputs.filter((input) => takesNull(model.typeOf(input)));
  const mayReadOptional = ({ text }: ExpressionField): boolean =>
    !!step || optional.length > LIMITS.optionalInputsSearched || optional.some(({ name }) => text.value.includes(name));
  return (step || optional.length > 0 ? fieldsInScopeOf(model, process, step) : [])
    .filter((site) => site.inherited !== 'hints' && mayReadOptional(site) && isAlwaysEvaluated(model, site))
    .flatMap((site) =>
      fieldTypesOf(model, site).pieces.flatMap(({ embedded: { shift }, inference }) =>
        (inference?.hazards ?? []).flatMap(({ action, execution, culprit, start, end }) =>
          action === 'reads' && execution === 'always' && culprit.kind === 'null' && culprit.optionalInput !== undefined
            ? { name: culprit.optionalInput, at: spanIn(model, site.text, start + shift, end + shift) }
            : [],
        ),
      ),
    );
}
