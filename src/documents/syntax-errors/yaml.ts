import { syntaxError } from '../bounds.js';
import { Unreadable } from '../nodes.js';
import { badEscape, brokenQuote, flowSyntax, unmatchedBracket } from './delimiters.js';
import { misalignment } from './indentation.js';
import { colonOnLaterLine, notAKey, oddWhiteSpace } from './layout.js';
import { conflictMarker, templateSyntaxIn } from './marks.js';
import { colonInText, leadingIndicator } from './scalars.js';
import { type Explainer, type Failure, tokenize } from './tokens.js';

// The parser names the rule of the grammar that failed, at the place where it noticed. An author needs the slip that
// caused it. These functions only word and place an error: `yaml` alone decides whether there is one.

/** A slip that garbles the tokens after it comes before those that it could be mistaken for. */
const EXPLAINERS: Explainer[] = [
  ({ text }) => conflictMarker(text),
  brokenQuote,
  badEscape,
  unmatchedBracket,
  oddWhiteSpace,
  leadingIndicator,
  flowSyntax,
  colonInText,
  colonOnLaterLine,
  notAKey,
  misalignment,
];

/** Explains the first error that `yaml` found in a text. An error that nothing explains keeps the parser's words. */
export function explainYamlError(text: string, error: Failure['error']): Unreadable {
  const tokens = tokenize(text);
  const after = tokens.findIndex(({ end }) => end > error.offset);
  const failure = { text, tokens, error, index: after < 0 ? tokens.length : after };
  const template = conflictMarker(text) ? undefined : templateSyntaxIn(failure);
  if (template !== undefined) {
    return new Unreadable({ cause: 'template', why: 'is a Jinja template', offset: template });
  }
  for (const explain of EXPLAINERS) {
    const explanation = explain(failure);
    if (explanation) return syntaxError(explanation.message, explanation.offset);
  }
  return syntaxError(error.message, error.offset);
}
