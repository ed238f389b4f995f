import { baseName } from '../../../sources/paths.js';
import type { Evaluator, EvaluationFailure, EvaluationVariables } from '../../expressions/evaluate.js';
import type { SandboxValue } from '../../expressions/protocol.js';
import { isExpression } from '../../model/structure.js';
import { applyPattern, type Pattern } from './patterns.js';

/** A file that a pattern produces: a name beside the primary, or an object with its own location. */
export interface SecondaryFile {
  basename: string;
  location?: string | undefined;
  /** True for a File or Directory object, which supplies the file instead of requiring it beside the primary. */
  isObject: boolean;
  /** True for an object that has no `basename` of its own. */
  lacksBasename?: boolean;
}

/** The files that a pattern names for one primary. */
export function secondaryFilesOf(
  evaluator: Evaluator,
  pattern: Pattern,
  basename: string,
  variables: () => EvaluationVariables,
): SecondaryFile[] | EvaluationFailure {
  if (!isExpression(pattern.text)) return [{ basename: applyPattern(basename, pattern.text), isObject: false }];
  const result = evaluator.evaluate(pattern, variables());
  if (result.state !== 'value') return { ...result, expression: pattern };
  const secondaries: SecondaryFile[] = [];
  for (const value of Array.isArray(result.value) ? result.value : [result.value]) {
    // cwltool skips every empty or false result (builder.py, bind_input), and documents rely on that.
    if (!value || value === 'null' || (Array.isArray(value) && value.length === 0)) continue;
    const secondary = typeof value === 'string' ? { basename: value, isObject: false } : fromObject(value);
    if (!secondary) {
      return {
        state: 'invalid',
        description: `returns ${describeValue(value)}, not a name, a File, a Directory or null`,
        expression: pattern,
      };
    }
    secondaries.push(secondary);
  }
  return secondaries;
}

/** Whether the files of a pattern must exist. */
export function isRequired(
  evaluator: Evaluator,
  { required }: Pattern,
  variables: () => EvaluationVariables,
): boolean | EvaluationFailure {
  if (typeof required === 'boolean') return required;
  const result = evaluator.evaluate(required, variables());
  if (result.state !== 'value') return { ...result, expression: required };
  if (result.value === null || typeof result.value === 'boolean') return result.value ?? false;
  return {
    state: 'invalid',
    description: `returns ${describeValue(result.value)}, but "required" must be true or false`,
    expression: required,
  };
}

function fromObject(value: SandboxValue): SecondaryFile | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const [location, basename] = [value.location ?? value.path, value.basename].map((text) =>
    typeof text === 'string' ? text : undefined,
  );
  if (location === undefined && value.class !== 'File' && value.class !== 'Directory') return undefined;
  return {
    basename: basename ?? baseName(location ?? ''),
    location,
    isObject: true,
    lacksBasename: basename === undefined,
  };
}

function describeValue(value: SandboxValue): string {
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
