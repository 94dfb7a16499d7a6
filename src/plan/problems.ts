import { didYouMean } from "../messages/nearest.ts";
import type { Path, Problem } from "../messages/problem.ts";
import { sentences, text } from "../messages/text.ts";

export function at(path: Path, zh: string, en: string): Problem {
  return { path, message: text(zh, en) };
}

export function lacks(parent: Path, field: string, title?: string): Problem {
  return {
    path: [...parent, field],
    message: text(`缺少 ${field}${title ? `（${title}）` : ""}。请补填。`, `${field} is needed. Add it.`),
  };
}

export function unknownName(path: Path, typed: string, known: readonly string[]): Problem[] {
  if (known.includes(typed)) return [];
  const mend =
    didYouMean(typed, known) ??
    text(`已有的是：${known.join("、") || "（无）"}。`, `It has: ${known.join(", ") || "none"}.`);
  return [{ path, message: sentences(text(`计划中没有“${typed}”。`, `The plan has no "${typed}".`), mend) }];
}
