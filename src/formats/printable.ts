const LINE_END = /\r\n?|[\v\f\u0085\u2028\u2029]/g;
/** XML forbids most of these, and the bidirectional controls could make a figure read backwards. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}\u200b\ufeff]/gu;
const PLAIN = /^[ -~\u3000-\u9fff\uff01-\uff5e“”]*$/;

/** What every format shows of a string: tabs become spaces, line ends become `\n`, and control characters go. */
export function printable(text: string): string {
  return PLAIN.test(text) ? text : text.replace(LINE_END, "\n").replaceAll("\t", " ").replace(UNPRINTABLE, "");
}

/** For a bookmark, a property or a label, which has neither styles nor lines. */
export function oneLine(text: string | readonly { text: string }[]): string {
  return printable(typeof text === "string" ? text : text.map((run) => run.text).join("")).replaceAll("\n", " ");
}

/** Safe in an element or a double-quoted attribute, of XML and HTML alike. */
export function escapeMarkup(text: string): string {
  return printable(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
