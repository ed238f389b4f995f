import { syntaxError } from '../bounds.js';
import { ParseFailure } from '../nodes.js';
import { badEscape, brokenQuote, flowSyntax, unmatchedBracket } from './delimiters.js';
import { misalignment } from './indentation.js';
import { colonOnLaterLine, notAKey, invalidIndentCharacter } from './layout.js';
import { conflictMarker, templateSyntaxIn } from './markers.js';
import { colonInText, leadingIndicator } from './scalars.js';
import { type Explainer, type YamlFailure, tokenize } from './tokens.js';

// The parser names the grammar rule that failed, at the position where it noticed. An author needs the mistake that
// caused the failure. The explainers only choose an error's message and position: `yaml` alone decides whether there is
// an error.

/** In order of priority: a mistake that garbles the tokens after it comes before the mistakes that it can resemble. */
const EXPLAINERS: Explainer[] = [
  ({ text }) => conflictMarker(text),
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

/** Explains the first error that `yaml` found in a text. If no explainer applies, the parser's message is kept. */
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
  return syntaxError(error.message, error.offset);
}
