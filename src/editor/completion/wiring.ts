import { append, reach } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { missingInputs } from '../../cwl/connections/needs.js';
import { typeOfStepInput, typeOfStepOutput } from '../../cwl/connections/step-types.js';
import { assignability } from '../../cwl/model/assignable.js';
import type { Model } from '../../cwl/model/model.js';
import type { Parameter, Process, Step } from '../../cwl/model/process.js';
import { scatterOf } from '../../cwl/model/structure.js';
import { membersOf, printType, type Type, unionOf, UNKNOWN_TYPE } from '../../cwl/model/types.js';
import { insertion } from '../../documents/insert.js';
import { afterHash, shortName } from '../../salad/fragments.js';
import { describeParameter } from '../describe.js';
import { unlistedOutputs } from '../fixes/sources.js';
import { listing } from '../fixes/steps.js';
import { Style } from '../fixes/style.js';
import { type Offer, ranked } from './offer.js';
import { isMarked } from './trail.js';

function offerOf(model: Model, parameter: Parameter, as: Offer['as'], note = ''): Offer {
  const detail = printType(model.typeOf(parameter)) + note;
  return { kind: 'parameter', name: parameter.name, as, detail, about: describeParameter(model, parameter) };
}

/** How the key of some data goes on, by the type of its value. */
export function keyOfData(type: Type): Pick<Offer, 'opens' | 'leadsOn'> {
  const kinds = membersOf(type).flatMap(({ kind }) => (kind === 'null' ? [] : kind));
  const isObject = kinds.every((kind) => kind === 'File' || kind === 'Directory' || kind === 'record');
  return {
    opens: isObject ? 'block' : undefined,
    leadsOn: isObject || kinds.includes('enum') || kinds.includes('boolean'),
  };
}

/** The inputs of a process that a step or a job does not give yet, required ones first. */
export function inputOffers(
  model: Model,
  process: Process,
  given: ReadonlySet<string>,
  caller: 'step' | 'job',
): Offer[] {
  const required = missingInputs(model, process, ({ name }) => given.has(name));
  const free = process.inputs.filter(({ name }) => name !== '' && !given.has(name));
  return ranked(free, (input) => Number(!required.has(input)))
    .slice(0, LIMITS.completionSources)
    .map((input) => ({
      ...offerOf(model, input, 'key', required.has(input) ? ' (required)' : ''),
      ...(caller === 'job' ? keyOfData(model.typeOf(input)) : { leadsOn: true }),
    }));
}

export const outputOffers = (model: Model, step: Step): Offer[] =>
  unlistedOutputs(step)
    .slice(0, LIMITS.completionSources)
    .map((output) => offerOf(model, output, 'string'));

/** The entries of `in` that may be scattered over, those that are given an array first. */
export function scatterOffers(model: Model, step: Step): Offer[] {
  const scattered = new Set(scatterOf(model.view, step).map(({ value }) => shortName(value)));
  const offers = step.inputs
    .filter(({ name }) => !scattered.has(name))
    .map(({ name, links: [link, other] }): Offer => {
      const type = link?.output
        ? typeOfStepOutput(model, link.output)
        : link?.parameter && model.typeOf(link.parameter);
      return { kind: 'parameter', name, as: 'string', detail: type && printType(type) + (other ? '[]' : '') };
    });
  return ranked(offers, ({ detail }) => Number(!detail?.includes('[]')));
}

/** A step, and those that wait for it. A link from one of them would make a cycle. */
function downstreamOf(step: Step): Set<Step> {
  const users = new Map<Step | undefined, Step[]>();
  for (const user of step.workflow.steps) {
    for (const { links } of user.inputs) for (const link of links) append(users, link.step, user);
  }
  return reach([step], (one) => users.get(one) ?? []);
}

/**
 * What the marked link may name. Those whose type fits come first, and among them one of the same name, then those
 * that nothing uses yet.
 */
export function sourceOffers(model: Model, workflow: Process, step: Step | undefined, typed: string): Offer[] {
  const holdsMark = ({ links }: Pick<Parameter, 'links'>): boolean => links.some(({ at }) => isMarked(at));
  const [input, output] = [step?.inputs.find(holdsMark), workflow.outputs.find(holdsMark)];
  const sink = input ?? output;
  const type = step && input ? typeOfStepInput(model, step, input) : output ? model.typeOf(output) : UNKNOWN_TYPE;
  // Several sources are merged into an array, of which each may be an item.
  const parts = membersOf(type).flatMap((member) => (member.kind === 'array' ? member.items : []));
  const wanted = (sink?.links.length ?? 0) > 1 ? unionOf([type, ...parts]) : type;

  const later = step ? downstreamOf(step) : new Set<Step>();
  const earlier = workflow.steps.filter((other) => !later.has(other));
  // Each edit to an `out` is proved by parsing the file again, so only the step that is named has its other outputs offered.
  const named = earlier.find(({ name }) => name === afterHash(typed).split('/').at(-2));
  const unlisted = (named ? unlistedOutputs(named) : [])
    .slice(0, LIMITS.completionUnlistedOutputs)
    .flatMap((parameter) => {
      const addition = named && listing(new Style(model.view, workflow), named, [parameter.name]);
      const also = addition && addition.into.doc === sink?.links[0]?.at.doc ? insertion(addition) : undefined;
      return named && also ? { name: parameter.name, origin: parameter.origin, step: named, parameter, also } : [];
    });
  const results = [...earlier.flatMap(({ outputs }) => outputs), ...unlisted].map((one): Source => ({
    id: `${one.step.name}/${one.name}`,
    type: typeOfStepOutput(model, one),
    ...one,
  }));
  const inputs = workflow.inputs.map((one): Source => ({
    id: one.name,
    name: one.name,
    type: model.typeOf(one),
    parameter: one,
  }));
  const links = [...workflow.steps.flatMap((one) => one.inputs), ...workflow.outputs].flatMap((one) => one.links);
  const used = new Set(
    links.map((link) => (link.step ? `${link.step.name}/${link.output?.name}` : link.parameter?.name)),
  );

  const { fits } = assignability();
  const rankOf = ({ id, name, type: given }: Source): number =>
    (fits(given, wanted) ? 0 : 4) + (name === sink?.name ? 0 : 2) + Number(used.has(id));
  const scope = typed.startsWith('#') ? `#${workflow.id ? `${workflow.id}/` : ''}` : '';
  const sources = ranked(step ? [...inputs, ...results] : [...results, ...inputs], rankOf)
    .slice(0, LIMITS.completionSources)
    .map(({ id, type: given, parameter, also }): Offer => ({
      kind: 'parameter',
      name: scope + id,
      as: 'string',
      detail:
        printType(given) + (fits(given, wanted) ? '' : ` (not ${printType(wanted)})`) + (also ? ', added to out' : ''),
      also,
      about: parameter && describeParameter(model, parameter),
    }));
  const steps = earlier
    .filter((other) => !typed.includes(`${other.name}/`) && unlistedOutputs(other).length > 0)
    .map(({ name }): Offer => ({
      kind: 'folder',
      name: `${scope}${name}/`,
      as: 'string',
      detail: 'outputs not yet in out',
    }));
  return [...sources, ...steps];
}

interface Source {
  id: string;
  name: string;
  type: Type;
  parameter: Parameter | undefined;
  also?: Offer['also'];
}
