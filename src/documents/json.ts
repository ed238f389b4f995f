import { printParseErrorCode, visit } from 'jsonc-parser';
import { checkDepth, checkTokens, syntaxError, removeDuplicateKeys } from './parse-errors.js';
import type { Document, List, Mapping, Node, Scalar } from './nodes.js';
import { explainJsonError } from './syntax-errors/json.js';

/** Parses strict JSON, or JSON with comments. Throws `ParseFailure`. */
export function readJson(doc: Document): Node | undefined {
  const stack: (List | Mapping)[] = [];
  let root: Node | undefined;
  let key = { text: '', start: 0 };
  let tokens = 0;
  let comma: number | undefined;
  let valueEnd = 0;

  function add(node: Node): void {
    checkTokens(++tokens, node.start);
    const parent = stack.at(-1);
    if (!parent) root = node;
    else if (parent.kind === 'list') parent.items.push(node);
    else parent.entries.push({ key: key.text, keyStart: key.start, value: node });
    if (node.kind !== 'scalar') checkDepth(stack.push(node), node.start);
  }

  function close(offset: number): void {
    // At the end of the text, jsonc-parser closes the open collections before it reports them as unclosed. They stay on
    // the stack so that the error can point to their opening bracket.
    if (offset >= doc.text.length) return;
    const node = stack.pop() as List | Mapping;
    node.end = offset + 1;
    valueEnd = offset;
    if (node.kind === 'map') node.entries = removeDuplicateKeys(node.entries, doc);
  }

  visit(
    doc.text,
    {
      onObjectBegin: (start) => add({ kind: 'map', doc, start, end: start, entries: [] }),
      onArrayBegin: (start) => add({ kind: 'list', doc, start, end: start, items: [] }),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty(text, start) {
        key = { text, start };
        tokens++;
      },
      onLiteralValue(value: Scalar['value'], start, length) {
        add({ kind: 'scalar', doc, start, end: start + length, value });
        valueEnd = start + length - 1;
      },
      onSeparator(separator, offset) {
        comma = separator === ',' ? offset : undefined;
      },
      onComment(start, length) {
        const end = start + length;
        if (doc.text.slice(start, end).includes('reflint-')) doc.comments.push({ doc, start, end });
      },
      onError(error, offset, length) {
        const [code, opener] = [printParseErrorCode(error), stack.at(-1)?.start];
        const explanation = explainJsonError({ code, text: doc.text, offset, length, opener, comma, valueEnd });
        throw syntaxError(explanation.message, explanation.offset);
      },
    },
    { disallowComments: doc.syntax === 'json', allowEmptyContent: true },
  );
  return root;
}
