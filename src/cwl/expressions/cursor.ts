import { type AnyNode, tokenizer } from 'acorn';
import { sole } from '../../base/collections.js';
import type { Model } from '../model/model.js';
import { codeOf } from './code.js';
import type { ExpressionField } from './fields.js';
import { givenIn } from './given.js';
import { builtIn, namesIn } from './inference/built-ins.js';
import { ABSENT, type Inferred, isNullish, printInferred, union } from './inference/types.js';
import { callerContextsOf, UNKNOWN_LIBRARY } from './libraries.js';
import { scan } from './scanner.js';
import { inferIn } from './typed.js';
import type { Range } from './uses.js';

// What an editor asks about a place in an expression. Offsets are into the value of the field's text.

/** Calls `observe` with each node of the expression around an offset. */
function visit(
  model: Model,
  field: ExpressionField,
  text: string,
  offset: number,
  observe: (node: AnyNode, range: Range, type: Inferred) => void,
): void {
  const embedded = codeOf(model)
    .embeddedIn(text)
    .find(({ start, end }) => start < offset && offset < end);
  if (!embedded) return;
  const { shift } = embedded;
  inferIn(model, field, embedded, {
    text,
    given: givenIn(model, field),
    library: sole(callerContextsOf(model, field.process))?.library ?? UNKNOWN_LIBRARY,
    observe: (node, type) => observe(node, { start: node.start + shift, end: node.end + shift }, type),
  });
}

/** The type of the variable or property whose name is at an offset. The range takes in what it is a property of. */
export function typeAt(model: Model, field: ExpressionField, offset: number): (Range & { type: string }) | undefined {
  let found: (Range & { type: string }) | undefined;
  visit(model, field, field.text.value, offset, (node, range, type) => {
    const name = node.type === 'MemberExpression' ? node.property : node.type === 'Identifier' ? node : undefined;
    const at = offset - range.start + node.start;
    const isKnown = type.length > 0 && type.every(({ kind }) => kind !== 'unknown');
    if (name && name.start <= at && at <= name.end && isKnown) found ??= { ...range, type: printInferred(type) };
  });
  return found;
}

/** The range is that of the name so far, which a member would replace. */
export interface Completions extends Range {
  members: { name: string; type: string; isMethod: boolean }[];
  /** After a dot, a name that is no identifier needs brackets in place of that dot. */
  notation: 'dot' | 'bracket';
}

const TYPED_SO_FAR = /(\??\.\s*|(?:\?\.)?\[\s*["'])((?<=["'])[^"'\n]*|[\p{L}\p{N}_$]*)$/u;

/** The properties that may follow the `.` or `["` before an offset. The expression need not be finished. */
export function completionsAt(model: Model, field: ExpressionField, offset: number): Completions | undefined {
  const { value } = field.text;
  const opening = scan(
    value
      .slice(0, offset)
      .replace(/["'][^"'\n]{0,200}$/, (open) => (value[offset - open.length - 1] === '[' ? '' : open)),
  ).unclosed;
  const [typed, lead = '', name = ''] = TYPED_SO_FAR.exec(value.slice(Math.max(0, offset - 200), offset)) ?? [];
  if (opening === undefined || typed === undefined) return undefined;
  const notation = lead.includes('[') ? 'bracket' : 'dot';
  const end =
    offset + ((notation === 'dot' ? /^[\p{L}\p{N}_$]*/u : /^[\w-]*/).exec(value.slice(offset))?.[0].length ?? 0);
  const head = value.slice(opening, offset - typed.length).trimEnd();
  const rest = value.slice(end).replace(notation === 'dot' ? /^/ : /^["']\]?/, '');
  const chain = /[\p{L}_$][\p{L}\p{N}_$]*(\??\.[\p{L}\p{N}_$]+|\[[^[\]]*\])*$/u.exec(head.slice(-500))?.[0];

  // As it stands, then with its brackets closed, and last the chain of properties alone.
  const attempts = [
    [head, rest],
    ...endingsOf(head).map((ending) => [head, ending]),
    ...(chain ? [[`$(${chain}`, ')']] : []),
  ];
  for (const [before = '', after] of attempts) {
    let owner: Inferred | undefined;
    visit(model, field, `${before}.valueOf${after}`, before.length, (node, range, type) => {
      const isOperand = /^(Identifier|Literal|(Member|Call|Array|Object)Expression)$/.test(node.type);
      if (range.end === before.length ? isOperand : !owner && /^[\s)]+$/.test(before.slice(range.end) || '.')) {
        owner = type;
      }
    });
    if (owner) return { start: offset - name.length, end, notation, members: membersOf(owner) };
  }
  return undefined;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '${': '}`' };

/** Ways to finish some code at once. */
function endingsOf(head: string): string[] {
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

function membersOf(type: Inferred): Completions['members'] {
  const owners = type.filter((member) => !isNullish(member));
  return [...new Set(owners.flatMap(namesIn))].map((name) => {
    const property = union(
      owners.map((owner) => {
        const own = owner.kind === 'object' ? owner.property(name) : ABSENT;
        return 'absent' in own ? (builtIn(owner, name) ?? []) : own;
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
