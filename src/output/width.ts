import { eastAsianWidth } from 'get-east-asian-width';

/** How many columns a text takes, in a terminal or any font of fixed width. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{M}\p{Cf}]/gu, '')) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
