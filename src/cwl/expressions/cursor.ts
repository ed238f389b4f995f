import { type AnyNode, tokenizer } from 'acorn';
import { sole } from '../../base/collections.js';
import type { Model } from '../model/model.js';
import { codeReaderOf } from './code.js';
import type { ExpressionField } from './fields.js';
import { contextTypesOf } from './context-types.js';
import { builtInProperty, propertyNamesOf } from './inference/built-ins.js';
import { ABSENT, type InferredType, isNullish, printInferred, union } from './inference/types.js';
import { callerContextsOf, UNKNOWN_LIBRARY } from './libraries.js';
import { scan } from './scanner.js';
import { inferExpression } from './field-types.js';
import type { OffsetRange } from './usage.js';

// Hover and completion inside an expression. Offsets are into the value of the field's text.

/** Infers the types of the expression that contains an offset, and calls `observe` with each node and its type. */
function observeTypesAt(
  model: Model,
  field: ExpressionField,
  text: string,
  offset: number,
  observe: (node: AnyNode, range: OffsetRange, type: InferredType) => void,
): void {
  const embedded = codeReaderOf(model)
    .embeddedIn(text)
    .find(({ start, end }) => start < offset && offset < end);
  if (!embedded) return;
  const { shift } = embedded;
  inferExpression(model, field, embedded, {
    text,
    context: contextTypesOf(model, field),
    library: sole(callerContextsOf(model, field.process))?.library ?? UNKNOWN_LIBRARY,
    observe: (node, type) => observe(node, { start: node.start + shift, end: node.end + shift }, type),
  });
}

/** The type of the variable or property whose name is at an offset. A property's range includes its object. */
export function typeAt(
  model: Model,
  field: ExpressionField,
  offset: number,
): (OffsetRange & { type: string }) | undefined {
  let result: (OffsetRange & { type: string }) | undefined;
  observeTypesAt(model, field, field.text.value, offset, (node, range, type) => {
    const name = node.type === 'MemberExpression' ? node.property : node.type === 'Identifier' ? node : undefined;
    const scriptOffset = offset - range.start + node.start;
    const isKnown = type.length > 0 && type.every(({ kind }) => kind !== 'unknown');
    if (name && name.start <= scriptOffset && scriptOffset <= name.end && isKnown) {
      result ??= { ...range, type: printInferred(type) };
    }
  });
  return result;
}

/** Property completions. The range covers the partly typed name that a completion replaces. */
export interface Completions extends OffsetRange {
  members: { name: string; type: string; isMethod: boolean }[];
  /** The notation at the cursor. After a dot, a name that is not an identifier must replace the dot with brackets. */
  notation: 'dot' | 'bracket';
}

const PARTIAL_ACCESS = /(\??\.\s*|(?:\?\.)?\[\s*["'])((?<=["'])[^"'\n]*|[\p{L}\p{N}_$]*)$/u;

/** The properties that may follow the `.` or `["` before an offset. The expression need not be finished. */
export function completionsAt(model: Model, field: ExpressionField, offset: number): Completions | undefined {
  const { value } = field.text;
  const expressionStart = scan(
    value
      .slice(0, offset)
      .replace(/["'][^"'\n]{0,200}$/, (open) => (value[offset - open.length - 1] === '[' ? '' : open)),
  ).unclosed;
  const [typed, accessor = '', name = ''] = PARTIAL_ACCESS.exec(value.slice(Math.max(0, offset - 200), offset)) ?? [];
  if (expressionStart === undefined || typed === undefined) return undefined;
  const notation = accessor.includes('[') ? 'bracket' : 'dot';
  const end =
    offset + ((notation === 'dot' ? /^[\p{L}\p{N}_$]*/u : /^[\w-]*/).exec(value.slice(offset))?.[0].length ?? 0);
  const head = value.slice(expressionStart, offset - typed.length).trimEnd();
  const rest = value.slice(end).replace(notation === 'dot' ? /^/ : /^["']\]?/, '');
  const chain = /[\p{L}_$][\p{L}\p{N}_$]*(\??\.[\p{L}\p{N}_$]+|\[[^[\]]*\])*$/u.exec(head.slice(-500))?.[0];

  // Try the code unchanged, then with its brackets closed, and finally the property chain alone.
  const attempts = [
    [head, rest],
    ...closingSuffixes(head).map((ending) => [head, ending]),
    ...(chain ? [[`$(${chain}`, ')']] : []),
  ];
  for (const [before = '', after] of attempts) {
    let owner: InferredType | undefined;
    observeTypesAt(model, field, `${before}.valueOf${after}`, before.length, (node, range, type) => {
      const isOperand = /^(Identifier|Literal|(Member|Call|Array|Object)Expression)$/.test(node.type);
      if (range.end === before.length ? isOperand : !owner && /^[\s)]+$/.test(before.slice(range.end) || '.')) {
        owner = type;
      }
    });
    if (owner) return { start: offset - name.length, end, notation, members: completionMembers(owner) };
  }
  return undefined;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '${': '}`' };

/** Candidate suffixes that close every open bracket of unfinished code. */
function closingSuffixes(head: string): string[] {
  const open: { closer: string; body: string }[] = [];
  let last = '';
  try {
    for (const { type } of tokenizer(head.slice(1), { ecmaVersion: 'latest' })) {
      const closer = CLOSERS[type.label];
      if (closer) open.push({ closer, body: /^(if|while|for|switch)$/.test(last) ? last : '' });
      else if (/^[)\]}]$/.test(type.label)) open.pop();
      last = type.label;
    }
  } catch {
    return [];
  }
  const closing = (clauses: string): string =>
    open.reduce((text, { closer, body }) => `${body === 'for' ? clauses : ''}${closer}${body && ' {}'}${text}`, '');
  return [closing(''), ` : 0${closing('')}`, closing(';'), closing(';;')];
}

function completionMembers(type: InferredType): Completions['members'] {
  const owners = type.filter((member) => !isNullish(member));
  return [...new Set(owners.flatMap(propertyNamesOf))].map((name) => {
    const property = union(
      owners.map((owner) => {
        const ownProperty = owner.kind === 'object' ? owner.property(name) : ABSENT;
        return 'absent' in ownProperty ? (builtInProperty(owner, name) ?? []) : ownProperty;
      }),
    );
    const isMethod = name !== 'length' && owners.every(({ kind }) => kind !== 'object');
    return {
      name,
      type: isMethod ? 'function' : property.length > 0 ? printInferred(property) : 'not loaded',
      isMethod,
    };
  });
}
