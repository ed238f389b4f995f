import { eastAsianWidth } from 'get-east-asian-width';

/**
 * The number of columns that text takes in a terminal or a monospaced font. An emoji sequence is measured by its parts,
 * so its width may be wrong. `string-width` gets those right, but loading it adds about 30 ms to every run.
 */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{M}\p{Cf}]/gu, '')) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
