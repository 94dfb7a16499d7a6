import { type Text, text } from "../../messages/text.ts";
import type { Passage } from "../draft/model.ts";

export type PaperKind = "plan" | "summary" | "rules" | "announcement" | "opinion";

export const KIND_NAMES: Record<PaperKind, Text> = {
  plan: text("草案全文", "a full draft"),
  summary: text("摘要", "a summary"),
  rules: text("考核或管理办法", "appraisal or management rules"),
  announcement: text("公告或名单", "an announcement or a list"),
  opinion: text("意见书或报告", "an opinion or a report"),
};

/** The first that the title fits. A summary is often published as 摘要公告. */
const TITLE_WORDS: [PaperKind, RegExp][] = [
  ["summary", /摘要/],
  ["opinion", /意见|报告|自查表|查验清单/],
  ["announcement", /公告|通知|决议|议案|名单|说明|协议|承诺[函书]/],
  ["rules", /办法|细则/],
];
/** The number above a title, and the first sentence where copying has run it on after the title. */
const BESIDE_TITLE =
  /公告编号.*|^(?:依据|根据).*[。，；].*|(?:本(?:公司|激励计划|员工持股计划|计划)|公司及).*[。，；保].*/;
const TITLE_LINES = 8;

export function titleOf(opening: readonly Passage[], cover: readonly Passage[]): string {
  // A long title may be taken for the start of the first sentence.
  const lines = opening.slice(0, TITLE_LINES).filter(({ index }) => index <= (cover.at(-1)?.index ?? -1) + 1);
  return lines
    .map((line) => line.text.replace(BESIDE_TITLE, ""))
    .filter((words) => !/[。，；]/.test(words))
    .join("");
}

export function kindOf(opening: readonly Passage[], cover: readonly Passage[]): PaperKind {
  const title = titleOf(opening, cover);
  return TITLE_WORDS.find(([, words]) => words.test(title))?.[0] ?? "plan";
}

/** Other papers report on a plan as it runs, and rightly give old and new figures side by side. */
export function statesTerms(kind: PaperKind): boolean {
  return kind === "plan" || kind === "summary" || kind === "rules";
}
