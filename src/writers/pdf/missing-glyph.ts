import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";

const CONTEXT = 12;

function excerpt(around: string, character: string): string {
  const characters = Array.from(around.replaceAll("\n", " "));
  const index = characters.indexOf(character);
  const [start, end] = [Math.max(index - CONTEXT, 0), index + CONTEXT + 1];
  return `${start > 0 ? "…" : ""}${characters.slice(start, end).join("")}${end < characters.length ? "…" : ""}`;
}

/** No font can draw a character, and a PDF would show nothing in its place. */
export class MissingGlyphError extends InputError {
  readonly character: string;

  constructor(character: string, around: string) {
    const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
    const quote = excerpt(around, character);
    super([
      {
        message: text(
          `字体中没有“${character}”（${code}），见“${quote}”。请核对该字；如无误，请用 --fallback-font 指定含有该字的字体文件（TTF、OTF 或 TTC）。`,
          `No font has the character "${character}" (${code}) in "${quote}". If it is right, name a TTF, OTF or TTC file that has it with --fallback-font.`,
        ),
      },
    ]);
    this.character = character;
  }
}
