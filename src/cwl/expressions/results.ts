import { LIMITS } from '../../base/limits.js';
import { isNull, type Mapping, type Span } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { entries, entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { labelOf, type Parameter, type Process, type Step, type StepInput } from '../model/process.js';
import type { InForce } from '../model/requirements.js';
import { namesOutputFile } from '../model/strings.js';
import { loops } from '../model/structure.js';
import { arrayOf, membersOf, NULL_TYPE, printType, takesNull, type Type, unionOf } from '../model/types.js';
import type { Takes } from '../schema/schema.js';
import { type ExpressionField, fieldsSeeing, isOverridden, memberAround } from './fields.js';
import { placeIn } from './place.js';
import { typedIn } from './typed.js';

/** What the result of a field must be. */
export interface Wanted {
  /** All that passes, which may be more than is declared. */
  type: Type;
  /** Completes "…, but". */
  says: string;
  /** The parameter whose type it is. */
  parameter?: Parameter;
  /** What cwltool takes as no value (command_line_tool.py, _initialworkdir and collect_output). */
  ignores?: 'falsy' | 'empty object' | undefined;
  isWholeListing?: boolean;
}

const WORDS: Record<string, string> = {
  entry: 'a string, a File or a Directory, before CWL v1.2',
  listing: 'Files, Directories or entries',
  glob: 'a string or a list of strings',
};

export function wantedIn(model: Model, site: ExpressionField): Wanted | undefined {
  const member = memberAround(model, site);
  if (site.step) {
    if (site.field === 'valueFrom') {
      return member && 'parameter' in member ? wantedOf(model, site.step, member) : undefined;
    }
  } else if (site.field === 'outputEval') {
    const isOwn = site.slots[1]?.holder.record.name === 'CommandOutputParameter';
    return member && isOwn && 'process' in member ? collectedAs(model, member) : undefined;
  }
  const [slot] = site.slots;
  const takes = slot?.field.result;
  // cwltool sorts arguments by whatever their positions are.
  if (!takes || (site.field === 'position' && site.slots.at(-1)?.field.name === 'arguments')) return undefined;
  // Beside a minimum, cwltool has no use for a maximum unless it runs steps in parallel (process.py, evalResources).
  const isUnused = site.field.endsWith('Max') && entry(model.view, site.holder, site.field.replace(/Max$/, 'Min'));
  const type = unionOf([typeTaking(takes, site.holder), ...(isUnused ? [{ kind: 'string' } as const] : [])]);
  if (
    site.field === 'entry' &&
    !entry(model.view, site.holder, 'entryname') &&
    entries(model.view, site.holder).whole
  ) {
    const kinds = membersOf(
      takes.scalars.has('Any') ? typeTaking(site.slots[1]?.field.result ?? takes, site.holder) : type,
    );
    const staged = unionOf(kinds.filter(({ kind }) => kind !== 'string'));
    return { type: staged, says: 'an entry with no entryname must be a File or a Directory' };
  }
  if (site.field === 'listing' && field(model.view, site.holder, 'listing') === site.text) {
    const list = unionOf(membersOf(type).filter(({ kind }) => kind === 'array'));
    return { type: list, says: 'a whole listing must be a list', isWholeListing: true };
  }
  const word = takes.scalars.has('double') ? 'a number' : takes.scalars.has('string') ? 'a string' : 'a boolean';
  const ignores = site.field === 'glob' || site.field === 'listing' ? 'falsy' : undefined;
  return { type, says: `${site.field} takes ${WORDS[site.field] ?? word}`, ignores };
}

const NO_FIELDS = new Map<string, Type>();

function typeTaking({ scalars, records, items }: Takes, node: Mapping): Type {
  const objects = records.map(({ name }): Type =>
    name === 'File' || name === 'Directory' ? { kind: name } : { kind: 'record', name, node, fields: () => NO_FIELDS },
  );
  const plain = [...scalars].map((kind) => ({ kind }) as Type);
  return unionOf([...plain, ...objects, ...(items ? [arrayOf(typeTaking(items, node))] : [])]);
}

/** What a step's `valueFrom` must give. */
export function wantedOf(model: Model, step: Step, { parameter }: StepInput): Wanted | undefined {
  if (!parameter || loops(model.view, step) || isSwitchedOff(model, step)) return undefined;
  const type = model.typeOf(parameter);
  const mayBeNull = entry(model.view, parameter.node, 'default') || !entries(model.view, parameter.node).whole;
  const says = `input "${parameter.name}" of ${labelOf(parameter.process)} takes ${printType(type)}`;
  return { type: mayBeNull ? unionOf([NULL_TYPE, type]) : type, says, parameter };
}

/** Whether a step's condition is never true, so that its process is given nothing. */
const isSwitchedOff = perAnalysis((model: Model, step: Step): boolean => {
  const when = fieldsSeeing(model, step.workflow, step).find((site) => site.field === 'when');
  return !!when && typedIn(model, when).result.every((one) => one.kind === 'boolean' && one.value === false);
});

/** What an `outputEval` must give. A runner takes a File out of a list of one, and anything empty for an absent value. */
export function collectedAs(model: Model, parameter: Parameter): Wanted | undefined {
  const type = model.typeOf(parameter);
  const members = membersOf(type);
  // With that file, no binding is evaluated.
  if (type.kind === 'record' || namesOutputFile(model, parameter.process)) return undefined;
  const isSingle = members.some(({ kind }) => kind === 'File' || kind === 'Directory');
  const more = isSingle || takesNull(type) ? [arrayOf(type)] : [];
  const says = `the output "${parameter.name}" is ${printType(type)}`;
  return { type: unionOf([type, ...more]), says, parameter, ignores: takesNull(type) ? 'empty object' : undefined };
}

/** Whether a field is evaluated on every run, and not only when some input or output has a value. */
export function isAlwaysEvaluated(model: Model, site: ExpressionField): boolean {
  if (site.step) return true;
  const member = memberAround(model, site);
  const depth = site.record.endsWith('Binding') ? 3 : 2;
  if (site.inherited) {
    const alone = (className: string): InForce[] => [model.requirements.alone(className, site.process)];
    return site.record !== 'CommandLineBinding' && site.field !== 'entryname' && !isOverridden(site, alone);
  }
  if (!member || !('process' in member)) return true;
  if (site.slots.length > depth) return false;
  if (site.record === 'CommandOutputBinding') return !namesOutputFile(model, site.process);
  const type = model.typeOf(member);
  const fallback = field(model.view, member.node, 'default');
  const hasValue = !takesNull(type) || (fallback !== undefined && !isNull(fallback));
  return hasValue && (site.record === 'CommandLineBinding' || type.kind === 'File');
}

/**
 * The optional inputs of a process, or entries of a step's `in`, whose null makes every run fail: an expression that
 * is always evaluated reads a property of them with no test before it. The answer holds for every caller, so it
 * leaves out hints, which a caller may override.
 */
export function untestedInputs(model: Model, process: Process, step?: Step): { name: string; at: Span }[] {
  // This is asked of every tool that a workflow leads to, and most of their expressions name nothing that can be null.
  const optional = step ? [] : process.inputs.filter((input) => takesNull(model.typeOf(input)));
  const mayMeetNull = ({ text }: ExpressionField): boolean =>
    !!step || optional.length > LIMITS.optionalInputsSearched || optional.some(({ name }) => text.value.includes(name));
  return (step || optional.length > 0 ? fieldsSeeing(model, process, step) : [])
    .filter((site) => site.inherited !== 'hints' && mayMeetNull(site) && isAlwaysEvaluated(model, site))
    .flatMap((site) =>
      typedIn(model, site).pieces.flatMap(({ embedded: { shift }, inference }) =>
        (inference?.hazards ?? []).flatMap(({ action, exposure, culprit, start, end }) =>
          action === 'reads' && exposure === 'always' && culprit.kind === 'null' && culprit.optional !== undefined
            ? { name: culprit.optional, at: placeIn(model, site.text, start + shift, end + shift) }
            : [],
        ),
      ),
    );
}
