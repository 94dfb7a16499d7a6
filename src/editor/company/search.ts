const plain = (words: string): string => words.normalize("NFKC").toUpperCase();

/** Indexes the rows once. A search then keeps those that have every word typed, in whatever width or case. */
export function searchOver<Row>(rows: readonly Row[], wordsOf: (row: Row) => string[]): (sought: string) => Row[] {
  const index = rows.map((row) =>
    plain(
      wordsOf(row)
        .map((words) => words.replace(/\s/g, ""))
        .join(" "),
    ),
  );
  return (sought) => {
    const words = plain(sought).split(/\s+/);
    return rows.filter((_, place) => words.every((word) => index[place]?.includes(word)));
  };
}

const PINYIN = new Intl.Collator("zh-CN", { numeric: true });

/** Chinese goes by pinyin, and E2 comes before E10. */
export function compareCells(a: string | number, b: string | number): number {
  return typeof a === "number" && typeof b === "number" ? a - b : PINYIN.compare(String(a), String(b));
}
