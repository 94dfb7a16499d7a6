import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import type { Board } from "../../plan/model.ts";
import { definition, labelOf } from "../../plan/schema.ts";
import { defineRule, under } from "../rule.ts";

const CODES: Record<Board, RegExp> = {
  "sse-main": /^(?:60|900)/,
  "szse-main": /^(?:00|20)/,
  star: /^68/,
  chinext: /^30/,
  bse: /^(?:4|8|92)/,
};

export const stockCode = defineRule({
  id: "stock-code",
  title: text("证券代码与板块", "The stock code and the board"),
  description: text(
    "证券代码的开头与所填板块不符的，提示关注。板块决定适用的上限和规则。",
    "It warns where the stock code does not start as its board's codes do. The board decides which caps and rules apply.",
  ),
  check({ plan }) {
    const { code, board } = plan.company;
    if (CODES[board].test(code)) return [];
    const message = text(
      `${code} 不像${labelOf(definition("Board"), board)}的证券代码。请核对板块：它决定适用的上限和规则。`,
      `${code} does not look like a code on ${board}. Check the board, which decides the caps and rules that apply.`,
    );
    const [suggestion] = Object.entries(CODES).find(([, pattern]) => pattern.test(code)) ?? [];
    return [under(THE_PLAN).warn(["company", "board"], message, { suggestion, related: [["company", "code"]] })];
  },
});
