import { append, groupBy } from '../../../base/collections.js';
import type { Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { perAnalysis } from '../../../references/cache.js';
import type { Library } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { spanIn } from '../../expressions/spans.js';
import type { FieldTypes } from '../../expressions/field-types.js';
import {
  type CallSite,
  type Callee,
  isMethod,
  type Reachability,
  type GlobalReference,
} from '../../expressions/usage.js';
import type { Model } from '../../model/model.js';
import { withPatternRule } from './field.js';
import { idiomOf, isUndefined, nearestGlobal, groupUndefined, describeUndefined } from './globals.js';
import { ruleFor } from './messages.js';

/** A field that a run evaluates, with its types under some library. */
export interface EvaluatedField {
  site: ExpressionField;
  typed: FieldTypes;
}

/** Checks the library code that the expressions of one process can reach. Unreachable code cannot fail a run. */
export function checkLibrary(model: Model, library: Library, fields: EvaluatedField[]): Fault[] {
  // A parameter reference is resolved without loading any library.
  const javascriptFields = fields.filter(({ typed }) => typed.pieces.some(({ embedded }) => !embedded.isReference));
  if (!javascriptFields[0] || (library.parts.length === 0 && !library.failure)) return [];
  if (library.failure) {
    return [
      withPatternRule(javascriptFields[0].site, libraryFailureFault(model, library.failure, javascriptFields[0].site)),
    ];
  }

  const { onLoad, byCallee } = callGraphOf(model, library);
  const called = new Set<Callee>();
  const visited = new Set<FunctionBody>();
  return javascriptFields.flatMap(({ site, typed }) => {
    const queue: FunctionBody[] = [];
    const enter = (body: FunctionBody): void => {
      if (visited.has(body) || !body.enclosingFunctions.every((callee) => called.has(callee))) return;
      visited.add(body);
      queue.push(body);
    };
    const call = ({ callee }: CallSite): void => {
      if (called.has(callee)) return;
      called.add(callee);
      byCallee.get(callee)?.forEach(enter);
    };
    onLoad.forEach(enter);
    callsIn(typed).forEach(call);
    for (const { calls } of queue) calls.forEach(call);
    return queue.flatMap(({ text, undefinedNames }) =>
      groupUndefined(undefinedNames).map((use) =>
        withPatternRule(site, {
          rule: ruleFor(use.kind !== 'throw'),
          idiom: idiomOf(
            use,
            library,
            typed.pieces.map(({ embedded }) => embedded.script),
          ),
          at: spanIn(model, text, use.start, use.end),
          message: `The expressionLib ${describeUndefined(use)}`,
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

function libraryFailureFault(
  model: Model,
  { text, script }: NonNullable<Library['failure']>,
  site: ExpressionField,
): Fault {
  const { value } = text;
  const start = value.lastIndexOf('\n', Math.max(0, Math.min(script.offset, value.trimEnd().length) - 1)) + 1;
  const at = spanIn(model, text, start, value.length);
  const fault = { at, message: `The expressionLib ${script.reason}`, related: neededBy(site) };
  return script.state === 'invalid'
    ? { ...fault, rule: 'invalid-expression', parts: ['expressionLib'] }
    : { ...fault, rule: 'unchecked', reason: 'budget' };
}

const isLive = ({ kind }: Reachability): boolean => kind === 'unconditional' || kind === 'conditional';

/** The reachable calls from the expressions of a field into the library. */
const callsIn = ({ pieces }: FieldTypes): CallSite[] =>
  pieces.flatMap(({ embedded: { script }, inference }) => {
    if (script.state !== 'read' || !inference) return [];
    const methods = new Set(script.methods);
    const isOwn = (callee: Callee): boolean =>
      typeof callee !== 'string' || script.assignedAnywhere.has(callee) || methods.has(callee);
    return script.main.calls.filter(
      (call) =>
        isLive(call) &&
        inference.reachedOffsets.has(call.start) &&
        !call.enclosingFunctions.some(isMethod) &&
        !isOwn(call.callee),
    );
  });

/** The code directly inside one function of a library, or at the top of one of its parts. */
interface FunctionBody {
  text: Text;
  enclosingFunctions: Callee[];
  calls: CallSite[];
  undefinedNames: GlobalReference[];
}

/**
 * The call graph of a library. `byCallee` lists each body under every function that must be called for the body to run.
 */
const callGraphOf = perAnalysis((_: Model, library: Library) => {
  const code = [
    ...library.parts.map(({ text, script }) => ({ text, uses: script.main })),
    ...library.definitions.values(),
  ];
  const bodies = code.flatMap(({ text, uses }) => {
    const undefinedNames = uses.globals.filter((use) => use.kind !== 'guarded' && isUndefined(use, library));
    const references = [...uses.calls.filter(isLive), ...undefinedNames].filter(
      ({ isInCallback }) => !isInCallback || !library.shadowsBuiltIn,
    );
    return [...groupBy(references, ({ enclosingFunctions }) => enclosingFunctions.at(-1)).values()].map(
      (group): FunctionBody => ({
        text,
        enclosingFunctions: group[0]?.enclosingFunctions ?? [],
        calls: group.filter((reference) => 'callee' in reference),
        undefinedNames: group.filter((reference) => 'name' in reference),
      }),
    );
  });
  // Calls are matched by name alone, so if two functions may have the same name, neither is known to run.
  const methods = groupBy(
    library.parts.flatMap(({ script }) => script.methods),
    (name): Callee => name,
  );
  const reassigned = new Set<Callee>(library.parts.flatMap(({ script }) => [...script.assignedAnywhere]));
  const byCallee = new Map<Callee, FunctionBody[]>();
  for (const body of bodies) {
    if (body.enclosingFunctions.some((callee) => (methods.get(callee)?.length ?? 0) > 1 || reassigned.has(callee))) {
      continue;
    }
    for (const callee of body.enclosingFunctions) append(byCallee, callee, body);
  }
  return { onLoad: bodies.filter(({ enclosingFunctions }) => enclosingFunctions.length === 0), byCallee };
});
