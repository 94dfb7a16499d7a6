import { eastAsianWidth } from "get-east-asian-width";

/** How many columns text takes in a terminal. */
export default function terminalWidth(words: string): number {
  if (!/[^ -~]/.test(words)) return words.length;
  let width = 0;
  for (const character of words) width += character < "\u1100" ? 1 : eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
