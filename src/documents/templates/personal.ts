/** Stands for a piece of one holder's text while a template runs, so that the run can serve other holders too. */
export class Placeholder {
  /** Its place among the texts of the personal variables. */
  readonly index: number;

  constructor(index: number) {
    this.index = index;
  }
}

/** Thrown by a helper that must see a holder's text itself, such as `eq`. That template then runs for each holder. */
export class NeedsRealText extends Error {}

export interface SeparatedTexts {
  /** All that a template can branch on: the names, the lengths of lists, and every value that is not text. */
  shape: string;
  texts: string[];
}

export function separateTexts(variables: object): SeparatedTexts {
  const texts: string[] = [];
  const shape = JSON.stringify(variables, (_, value) =>
    typeof value === "string" && value !== "" && texts.push(value) ? "text" : value,
  );
  return { shape, texts };
}

export function withPlaceholders({ shape }: SeparatedTexts): object {
  let count = 0;
  return JSON.parse(shape, (_, value) => (value === "text" ? new Placeholder(count++) : value));
}
