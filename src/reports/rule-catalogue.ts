import { type Text, text } from "../messages/text.ts";
import { REVIEW_RULES } from "../review/rules.ts";
import { AMENDMENT_RULE } from "../rules/amendment/amendment.ts";
import { SUBJECTS } from "../rules/list.ts";
import type { RuleInfo } from "../rules/rule.ts";
import { UNUSED_WAIVER } from "../rules/waivers.ts";

export const INVALID_INPUT: RuleInfo = {
  id: "invalid-input",
  title: text("文件无法读取", "Unreadable file"),
  description: text(
    "计划文件或名册有错，未能检查。CI 的各种格式以此编号报告这些错误，退出码为 2。",
    "A plan file or a roster has an error, so nothing was checked. The formats for CI report each such error under this id, and the exit code is 2.",
  ),
};

/** Every rule id that a finding can have, by subject. */
export const CATALOGUE: readonly { subject: Text; rules: readonly RuleInfo[] }[] = [
  ...SUBJECTS,
  {
    subject: text("变更、豁免与输入", "Changes, waivers and input"),
    rules: [AMENDMENT_RULE, UNUSED_WAIVER, INVALID_INPUT],
  },
  { subject: text("审阅草案（review）", "Reviewing a draft"), rules: REVIEW_RULES },
];

export function ruleInfo(id: string): RuleInfo | undefined {
  return CATALOGUE.flatMap(({ rules }) => rules).find((rule) => rule.id === id);
}
