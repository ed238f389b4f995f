import { append, groupBy } from '../../../base/collections.js';
import type { Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { perAnalysis } from '../../../references/cache.js';
import type { Library } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { placeIn } from '../../expressions/place.js';
import type { Typed } from '../../expressions/typed.js';
import { type Call, type Callee, isMethod, type Reachability, type Use } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { asPattern } from './field.js';
import { idiomOf, isUndefined, nearestGlobal, toReport, undefinedUse } from './globals.js';
import { ruleFor } from './wording.js';

/** A field that a run evaluates, with its types under some library. */
export interface Evaluated {
  site: ExpressionField;
  typed: Typed;
}

/** Checks as much of a library as the expressions of one process run. Unused code fails no run. */
export function checkLibrary(model: Model, library: Library, fields: Evaluated[]): Fault[] {
  // A parameter reference is followed without loading any library.
  const scripts = fields.filter(({ typed }) => typed.pieces.some(({ embedded }) => !embedded.isReference));
  if (!scripts[0] || (library.parts.length === 0 && !library.broken)) return [];
  if (library.broken) return [asPattern(scripts[0].site, brokenFault(model, library.broken, scripts[0].site))];

  const { onLoad, byCallee } = callGraphOf(model, library);
  const called = new Set<Callee>();
  const run = new Set<Body>();
  return scripts.flatMap(({ site, typed }) => {
    const queue: Body[] = [];
    const enter = (body: Body): void => {
      if (run.has(body) || !body.within.every((callee) => called.has(callee))) return;
      run.add(body);
      queue.push(body);
    };
    const call = ({ callee }: Call): void => {
      if (called.has(callee)) return;
      called.add(callee);
      byCallee.get(callee)?.forEach(enter);
    };
    onLoad.forEach(enter);
    callsIn(typed).forEach(call);
    for (const { calls } of queue) calls.forEach(call);
    return queue.flatMap(({ text, undefinedNames }) =>
      toReport(undefinedNames).map((use) =>
        asPattern(site, {
          rule: ruleFor(use.manner !== 'throw'),
          idiom: idiomOf(
            use,
            library,
            typed.pieces.map(({ embedded }) => embedded.script),
          ),
          at: placeIn(model, text, use.start, use.end),
          message: `The expressionLib ${undefinedUse(use)}`,
          parts: use.names,
          suggestion: nearestGlobal(use, library),
          related: neededBy(site),
        }),
      ),
    );
  });
}

const neededBy = ({ text }: ExpressionField): Fault['related'] => [
  { at: text, message: 'an expression that needs it' },
];

function brokenFault(model: Model, { text, script }: NonNullable<Library['broken']>, site: ExpressionField): Fault {
  const { value } = text;
  const start = value.lastIndexOf('\n', Math.max(0, Math.min(script.offset, value.trimEnd().length) - 1)) + 1;
  const at = placeIn(model, text, start, value.length);
  const fault = { at, message: `The expressionLib ${script.why}`, related: neededBy(site) };
  return script.state === 'invalid'
    ? { ...fault, rule: 'invalid-expression', parts: ['expressionLib'] }
    : { ...fault, rule: 'unchecked', reason: 'budget' };
}

const isLive = ({ manner }: Reachability): boolean => manner === 'plain' || manner === 'branch';

/** The calls that the expressions of a field make, in the code that their types leave reachable. */
const callsIn = ({ pieces }: Typed): Call[] =>
  pieces.flatMap(({ embedded: { script }, inference }) => {
    if (script.state !== 'read' || !inference) return [];
    const methods = new Set(script.methods);
    const isOwn = (callee: Callee): boolean =>
      typeof callee !== 'string' || script.assignedAnywhere.has(callee) || methods.has(callee);
    return script.main.calls.filter(
      (call) => isLive(call) && inference.met.has(call.start) && !call.within.some(isMethod) && !isOwn(call.callee),
    );
  });

/** The code directly inside one function of a library, or at the top of one of its parts. */
interface Body {
  text: Text;
  within: Callee[];
  calls: Call[];
  undefinedNames: Use[];
}

/** `byCallee` lists each body under every function that must be called for the body to run. */
const callGraphOf = perAnalysis((_: Model, library: Library) => {
  const code = [
    ...library.parts.map(({ text, script }) => ({ text, uses: script.main })),
    ...library.definitions.values(),
  ];
  const bodies = code.flatMap(({ text, uses }) => {
    const undefinedNames = uses.globals.filter((use) => use.manner !== 'guarded' && isUndefined(use, library));
    const places = [...uses.calls.filter(isLive), ...undefinedNames].filter(
      ({ isInCallback }) => !isInCallback || !library.shadowsBuiltIn,
    );
    return [...groupBy(places, ({ within }) => within.at(-1)).values()].map((group): Body => ({
      text,
      within: group[0]?.within ?? [],
      calls: group.filter((place) => 'callee' in place),
      undefinedNames: group.filter((place) => 'name' in place),
    }));
  });
  // A call shows only a name, so of two functions that may have that name neither is known to run.
  const methods = groupBy(
    library.parts.flatMap(({ script }) => script.methods),
    (name): Callee => name,
  );
  const reassigned = new Set<Callee>(library.parts.flatMap(({ script }) => [...script.assignedAnywhere]));
  const byCallee = new Map<Callee, Body[]>();
  for (const body of bodies) {
    if (body.within.some((callee) => (methods.get(callee)?.length ?? 0) > 1 || reassigned.has(callee))) continue;
    for (const callee of body.within) append(byCallee, callee, body);
  }
  return { onLoad: bodies.filter(({ within }) => within.length === 0), byCallee };
});
