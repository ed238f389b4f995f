import variant from '@jitl/quickjs-singlefile-cjs-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSSyncVariant,
  type QuickJSWASMModule,
} from 'quickjs-emscripten-core';
import { LIMITS, mebibytes } from '../../base/limits.js';
import { truncateText } from '../../base/words.js';
import { type EvaluationResult, RUNNER_FIELDS, type SandboxTask, UNKNOWN_KEY, type SandboxValue } from './protocol.js';
import { asProgram } from './scanner.js';

declare const WebAssembly: { Memory: new (size: { initial: number; maximum: number }) => never };

const PAGE_BYTES = 65536;

/** Runs inside the interpreter: defines the variables, with a throwing getter for each value known only at run time. */
const PRELUDE = `(function (json, needs) {
  function trap(holder, key, name) {
    Object.defineProperty(holder, key, { configurable: true, enumerable: key in holder, get: function () { throw needs(name); } });
  }
  var variables = JSON.parse(json, function (_, value) {
    if (value === null || typeof value !== 'object') return value;
    Object.keys(value).forEach(function (key) {
      if (value[key] && value[key][${JSON.stringify(UNKNOWN_KEY)}]) trap(value, key, key);
    });
    if (value.class === 'File' || value.class === 'Directory') {
      ${JSON.stringify(RUNNER_FIELDS)}.forEach(function (key) { if (!(key in value)) trap(value, key, key); });
    }
    return value;
  });
  Object.defineProperties(globalThis, Object.getOwnPropertyDescriptors(variables));
  trap(globalThis, 'runtime', 'runtime');
  trap(globalThis, 'Date', 'Date');
  trap(Math, 'random', 'Math.random');
})`;

const OUT_OF_TIME: EvaluationResult = { state: 'over-budget', description: 'is past its budget of time' };
const OUT_OF_SPACE: EvaluationResult = {
  state: 'over-budget',
  description: `is past its budget of stack or memory (${mebibytes(LIMITS.expressionMemoryBytes)})`,
};

let engine: Promise<QuickJSWASMModule> | undefined;

function startEngine(): Promise<QuickJSWASMModule> {
  // QuickJS does not reliably enforce its own memory limit, so the size of the WebAssembly memory is capped instead.
  const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: LIMITS.expressionMemoryBytes / PAGE_BYTES });
  return (engine ??= newQuickJSWASMModuleFromVariant(
    newVariant(variant as unknown as QuickJSSyncVariant, { wasmMemory }),
  ));
}

/** Runs a task in a fresh QuickJS runtime, so that no state carries over to the next task. */
export async function interpret(task: SandboxTask): Promise<EvaluationResult> {
  const quickjs = await (engine ?? startEngine());
  let ticks = task.ticks;
  try {
    const runtime = quickjs.newRuntime({
      maxStackSizeBytes: LIMITS.expressionStackBytes,
      interruptHandler: () => ticks-- <= 0,
    });
    const context = runtime.newContext();
    const result = runTask(context, task);
    if (result !== OUT_OF_SPACE) {
      context.dispose();
      runtime.dispose();
      return ticks < 0 ? OUT_OF_TIME : result;
    }
  } catch {
    // The WebAssembly module has aborted, which happens only when it runs out of stack or memory.
  }
  engine = undefined;
  return OUT_OF_SPACE;
}

function runTask(context: QuickJSContext, { code, library, variables }: SandboxTask): EvaluationResult {
  let unknownName: string | undefined;
  context
    .newFunction('needs', (name) => void (unknownName ??= context.getString(name)))
    .consume((needs) => context.setProp(context.global, '$needs', needs));
  const prelude = `${PRELUDE}(${JSON.stringify(variables)}, $needs); delete globalThis.$needs; ""`;
  const prepared = evaluateSource(context, prelude);
  const { text = 'null', error } =
    prepared.error === undefined
      ? evaluateSource(context, `"use strict";\n${library}\n;JSON.stringify(${asProgram(code).text})`)
      : prepared;
  // Even if the expression caught the getter's exception, its result depends on an unknown value.
  if (unknownName !== undefined) {
    return { state: 'unknown', description: `needs "${truncateText(unknownName, 80)}", which only a run has` };
  }
  if (error !== undefined) return resultOfError(error);
  if (text.length > LIMITS.expressionResultCharacters) {
    return { state: 'over-budget', description: 'returns too large a value' };
  }
  try {
    return { state: 'value', value: JSON.parse(text) as SandboxValue };
  } catch {
    return { state: 'unknown', description: 'returns something that is not JSON' };
  }
}

function evaluateSource(context: QuickJSContext, source: string): { text?: string | undefined; error?: string } {
  const result = context.evalCode(source, 'expression', { type: 'global' });
  if (result.error) return { error: result.error.consume((thrown) => context.getString(thrown)) };
  return {
    text: result.value.consume((value) => (context.typeof(value) === 'string' ? context.getString(value) : undefined)),
  };
}

function resultOfError(error: string): EvaluationResult {
  // With no memory left even for an error, QuickJS throws null.
  if (/out of memory|stack overflow|too long|^(null)?$/.test(error)) return OUT_OF_SPACE;
  return { state: 'unknown', description: `throws here: ${truncateText(error, 200)}` };
}
