import type { Cost } from "../../cost/cost.ts";
import { type Lang, speaker } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, inFull, statedRatio, yuan } from "../../values/format.ts";
import { type Cell, type Column, type Tables, table } from "./table.ts";

const inWan = (amount = Exact.ZERO): Cell => ({ amount: amount.over(10_000).toFixed(2) });

export function costTables(plan: Plan, cost: Cost, lang: Lang): Tables {
  const say = speaker(lang);
  const values = cost.grants.flatMap(({ grant, tranches, quantity, price }) => {
    const { zh, en } = grantLabel(plan, grant);
    const [shares, each] = [grouped(quantity), yuan(price)];
    return table(say(`${zh}：${shares}，价格 ${each} 元`, `Value of ${en}: ${shares} at ${each}`), tranches, [
      { header: say("期", "Tranche"), cell: (line) => tranches.indexOf(line) + 1 },
      { header: say("月数", "Months"), cell: (line) => line.tranche.from },
      { header: say("比例", "Share"), cell: (line) => statedRatio(line.tranche.share) },
      { header: say("单位价值（元）", "Unit value"), cell: (line) => ({ amount: inFull(line.unitValue.round(4)) }) },
      { header: say("成本（万元）", "Cost (万 yuan)"), cell: (line) => inWan(line.cost) },
    ]);
  });
  const amounts = (
    header: string,
    of: (part: Pick<Cost, "total" | "years">) => Exact | undefined,
  ): Column<Cost["grants"][number]> => ({
    header,
    cell: (line) => inWan(of(line)),
    total: () => inWan(of(cost)),
  });
  const byYear = table(
    say("各年摊销（万元）", "Expense by year (万 yuan)"),
    cost.grants,
    [
      { header: say("授予", "Grant"), cell: (line) => grantLabel(plan, line.grant)[lang] },
      amounts(say("总额", "Total"), ({ total }) => total),
      ...[...cost.years.keys()].map((year) => amounts(String(year), ({ years }) => years.get(year))),
    ],
    cost.grants.length > 1 ? say("合计", "all") : undefined,
  );
  return { tables: [...values, ...byYear], notes: cost.notes };
}
