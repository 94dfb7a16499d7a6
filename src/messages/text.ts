export type Lang = "zh" | "en";

/** Something said to a user, in both languages. The edge picks one. */
export type Text = Readonly<Record<Lang, string>>;

export function text(zh: string, en: string): Text {
  return { zh, en };
}

/** Joins sentences: Chinese ones abut, English ones take a space. */
export function sentences(...parts: (Text | false | undefined)[]): Text {
  const said = parts.filter((part): part is Text => Boolean(part));
  return text(said.map((part) => part.zh).join(""), said.map((part) => part.en).join(" "));
}

/** Lists names or phrases, cutting a long list short. */
export function listOf(items: readonly (Text | string)[], most = 8, measureWord = "项"): Text {
  const shown = (lang: Lang): string[] =>
    items.slice(0, most).map((item) => (typeof item === "string" ? item : item[lang]));
  const cut = items.length > most;
  return text(
    shown("zh").join("、") + (cut ? `等 ${items.length} ${measureWord}` : ""),
    shown("en").join(", ") + (cut ? ` and ${items.length - most} more` : ""),
  );
}

/** Picks one of two wordings, for code that already knows the language. */
export type Speaker = (zh: string, en: string) => string;

export function speaker(lang: Lang): Speaker {
  return (zh, en) => (lang === "zh" ? zh : en);
}
