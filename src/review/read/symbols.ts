export const UNKNOWN_CHARACTER = "\ufffd";

/** Word keeps a symbol font's characters at this offset, in Unicode's private area. */
const PRIVATE_OFFSET = 0xf000;

function startingAt(first: number, characters: string): [number, string][] {
  return [...characters].map((character, index) => [first + index, character]);
}

const SYMBOL = new Map([
  ...startingAt(0x20, " !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"),
  ...startingAt(0x61, "αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~"),
  ...startingAt(0xa2, "′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…"),
  ...startingAt(0xd5, "∏√·"),
  ...startingAt(0xe5, "∑"),
]);
const WINGDINGS = new Map([
  ...startingAt(0x6c, "●○■□□□□◆◆◆◆◆"),
  ...startingAt(0x81, "①②③④⑤⑥⑦⑧⑨⑩"),
  ...startingAt(0x8c, "①②③④⑤⑥⑦⑧⑨⑩"),
  ...startingAt(0x9e, "·•"),
  ...startingAt(0xa7, "▪□"),
  ...startingAt(0xb2, "✧"),
  ...startingAt(0xd8, "➢"),
  ...startingAt(0xfb, "✗✓☒☑"),
]);
const WINGDINGS_2 = new Map([
  ...startingAt(0x4f, "✗✓☒☑☒☒"),
  ...startingAt(0x6a, "①②③④⑤⑥⑦⑧⑨⑩"),
  ...startingAt(0xa3, "□"),
]);

function tableOf(font: string): Map<number, string> | undefined {
  if (/Wingdings[ -]?2/i.test(font)) return WINGDINGS_2;
  if (/Wingdings(?![ -]?3)/i.test(font)) return WINGDINGS;
  return /(?:^|\+)Symbol/i.test(font) ? SYMBOL : undefined;
}

/** The character that a font shows for a code. */
export function symbolIn(font: string, code: number): string {
  const table = tableOf(font);
  const index = code >= PRIVATE_OFFSET ? code - PRIVATE_OFFSET : code;
  if (table && index <= 0xff) return table.get(index) ?? UNKNOWN_CHARACTER;
  const isOrdinary = code >= 0x20 && code < 0xd800 && !/dings|MT Extra/i.test(font);
  return isOrdinary ? String.fromCharCode(code) : UNKNOWN_CHARACTER;
}

/** Text that has lost its font is taken to be in Symbol, the only such font that carries arithmetic. */
export function withSymbols(words: string, font = "Symbol"): string {
  return words.replace(/[\uf020-\uf0ff]/g, (character) => symbolIn(font, character.charCodeAt(0)));
}
