import { restrictedTo } from '../../support/rules.js';

/** The rules that the checks of expressions report under. */
export const { found, lint, only } = restrictedTo([
  'invalid-expression',
  'suspect-expression',
  'invalid-pattern',
  'unknown-input',
  'missing-requirement',
  'not-portable',
  'unchecked',
  // These show that a test's own documents are broken.
  'invalid-document',
  'missing-target',
]);
