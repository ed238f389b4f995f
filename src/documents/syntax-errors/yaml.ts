import { syntaxError } from '../parse-errors.js';
import { ParseFailure } from '../nodes.js';
import { badEscape, brokenQuote, flowSyntax, unmatchedBracket } from './delimiters.js';
import { misalignment } from './indentation.js';
import { colonOnLaterLine, notAKey, invalidIndentCharacter, unindentedBlock } from './layout.js';
import { conflictMarker, templateSyntaxIn } from './markers.js';
import { colonInText, leadingIndicator } from './scalars.js';
import { type Explainer, type YamlFailure, tokenize } from './tokens.js';

// The parser names the grammar rule that failed, at the position where it noticed. An author needs the mistake that
// caused the failure. The explainers only choose an error's message and position: `yaml` alone decides whether there is
// an error.

/** In order of priority: a mistake that garbles the tokens after it comes before the mistakes that it can resemble. */
const EXPLAINERS: Explainer[] = [
  ({ text }) => conflictMarker(text),
  unindentedBlock,
  brokenQuote,
  badEscape,
  unmatchedBracket,
  invalidIndentCharacter,
  leadingIndicator,
  flowSyntax,
  colonInText,
  colonOnLaterLine,
  notAKey,
  misalignment,
];

/** Plain words for the messages of `yaml` that use the terms of the YAML grammar. The first match applies. */
const REWORDINGS: [parserMessage: RegExp, message: string][] = [
  [
    /^Nested mappings/,
    'a second colon on this line is read as the end of a key; put the text in quotes, or start the inner key on a new line',
  ],
  [
    /^Implicit keys/,
    'the text from here to a colon on a later line is read as one key; check the indentation and the colons, or put the text in quotes',
  ],
  [
    /^Implicit map keys/,
    'a key is expected here; add a colon and a space after it or, if the line continues the text above, indent it further',
  ],
  [/block sequence .* implicit/, 'a list item stands where a key is expected; check its indentation'],
  [/implicit/i, 'the text before this colon is too long to be a key; put the text in quotes'],
];

/** Explains the first error that `yaml` found in a text. If no explainer applies, the parser's message is reworded. */
export function explainYamlError(text: string, error: YamlFailure['error']): ParseFailure {
  const tokens = tokenize(text);
  const after = tokens.findIndex(({ end }) => end > error.offset);
  const failure = { text, tokens, error, index: after < 0 ? tokens.length : after };
  const template = conflictMarker(text) ? undefined : templateSyntaxIn(failure);
  if (template !== undefined) {
    return new ParseFailure({ cause: 'template', description: 'is a Jinja template', offset: template });
  }
  for (const explain of EXPLAINERS) {
    const explanation = explain(failure);
    if (explanation) return syntaxError(explanation.message, explanation.offset);
  }
  const [, message = error.message] = REWORDINGS.find(([pattern]) => pattern.test(error.message)) ?? [];
  return syntaxError(message, error.offset);
}
