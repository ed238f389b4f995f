import { readPlainYaml } from '../../src/documents/fast-path/read.js';
import { ParseFailure } from '../../src/documents/nodes.js';
import { emptyDocument } from '../../src/documents/parse.js';
import { readYaml } from '../../src/documents/yaml.js';

/** The document that a parser produces from a text: nodes, positions, comments and errors. */
function parseWith(parser, text) {
  const doc = { ...emptyDocument('x'), text };
  try {
    doc.root = parser(doc);
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    doc.parseError = error.parseError;
  }
  return doc;
}

function serialize({ root, comments, parseError, secondDocument }) {
  // JSON would write -0 as 0, and infinities as null.
  const exactly = (value) => (typeof value === 'number' ? `number ${Object.is(value, -0) ? '-0' : value}` : value);
  return JSON.stringify({ root, comments, parseError, secondDocument }, (key, value) =>
    key === 'doc' ? undefined : exactly(value),
  );
}

/**
 * Parses a text with the fast path. `expected` is the result of `yaml` or, if the fast path fell back, an unchanged
 * document. `isValid` says whether `yaml` finds no error.
 */
export function compareReaders(text) {
  const fast = parseWith(readPlainYaml, text);
  const usedFastPath = fast.root !== undefined;
  return {
    usedFastPath,
    actual: serialize(fast),
    expected: serialize(usedFastPath ? parseWith(readYaml, text) : emptyDocument('x')),
    isValid: () => usedFastPath || parseWith(readYaml, text).parseError === undefined,
  };
}
