const MARKS: Record<string, string> = {
  ",": "，",
  ";": "；",
  ":": "：",
  "(": "（",
  ")": "）",
  "−": "-",
  "–": "-",
  "○": "〇",
  "⺠": "民",
  "⻓": "长",
};
const SKIPPED = /[\s\u00ad\u200b-\u200f\u2060\ufeff]/;
/** Full-width forms, subscripts, and the radicals that some PDF fonts give in place of characters. */
const FOLDED = /[\uff01-\uff5e\u2080-\u2089\u2f00-\u2fdf\ufe50-\ufe6b]/;
const THOUSANDS = /^\d[,，]\d{3}(?!\d)/;

function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= "0" && character <= "9";
}

/** A full-width comma groups thousands only where decimals or a unit of size show that it does. */
function groupsThousands(raw: string, offset: number): boolean {
  const around = raw.slice(Math.max(0, offset - 1), offset + 7);
  if (raw[offset] === ",") return THOUSANDS.test(around.normalize("NFKC"));
  return /^\d，\d{3}(?:\.\d|，\d|\s?万)|^[０-９]，[０-９]{3}(?![０-９])/.test(around);
}

/** Makes digits and letters ASCII and punctuation Chinese. Spaces go, except between digits; a row keeps its tabs. */
export function normalise(raw: string, isRow = false): { text: string; offsets: number[] } {
  const characters: string[] = [];
  const offsets: number[] = [];
  let spaced = false;
  for (let offset = 0; offset < raw.length; offset++) {
    let character = raw.charAt(offset);
    const isHan = character >= "\u4e00" && character <= "\u9fff";
    if (!isHan) {
      if (SKIPPED.test(character) && !(isRow && character === "\t")) {
        spaced ||= /\s/.test(character);
        continue;
      }
      if (FOLDED.test(character)) character = character.normalize("NFKC").charAt(0);
      if (character !== "," || !groupsThousands(raw, offset)) character = MARKS[character] ?? character;
      if (spaced && isDigit(character) && isDigit(characters.at(-1))) {
        characters.push(" ");
        offsets.push(offset - 1);
      }
    }
    characters.push(character);
    offsets.push(offset);
    spaced = false;
  }
  return { text: characters.join(""), offsets };
}
