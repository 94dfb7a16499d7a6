import type { CapitalSummary, StructureLine } from "../../ledger/capital/summary.ts";
import { type Lang, speaker, type Text, text } from "../../messages/text.ts";
import { type Column, type Table, table } from "./table.ts";

type Line = CapitalSummary["steps"][number];

const CAUSES: Record<Line["kind"], Text> = {
  draft: text("草案公告时", "At the draft"),
  restated: text("更新", "Restated"),
  registration: text("登记或过户", "Registration"),
  release: text("解除限售", "Release"),
  exercise: text("行权或归属", "Exercise or vesting"),
  resolution: text("决议回购", "Repurchase resolved"),
  cancellation: text("回购注销", "Cancellation"),
  distribution: text("送转", "Bonus issue"),
  consolidation: text("缩股", "Consolidation"),
  "rights-issue": text("配股", "Rights issue"),
};

export function capitalTables({ steps }: CapitalSummary, lang: Lang): Table[] {
  const say = speaker(lang);
  const unknown = say("未知", "unknown");
  const after = (header: string, part: keyof StructureLine): Column<Line> => ({
    header,
    cell: (line) => line.after[part] ?? unknown,
  });
  const severalPlans = new Set(steps.map(({ plan }) => plan)).size > 1;
  return table(say("股本结构", "Share capital"), steps, [
    { header: say("日期", "Date"), cell: (line) => line.date },
    ...(severalPlans ? [{ header: say("计划", "Plan"), cell: (line: Line) => line.plan }] : []),
    { header: say("事由", "For"), cell: (line) => CAUSES[line.kind][lang] },
    { header: say("总数增减", "Change"), cell: (line) => line.change.total ?? undefined },
    after(say("有限售条件股份", "Restricted"), "restricted"),
    after(say("无限售条件股份", "Unrestricted"), "unrestricted"),
    after(say("股本总额", "Total"), "total"),
  ]);
}
