import { positionAtGrant } from "../../ledger/position.ts";
import { statementOf } from "../../ledger/statement.ts";
import { grantsOf } from "../../plan/grants.ts";
import { grantLabel } from "../../plan/names.ts";
import { statementTables } from "../../reports/tables/statement.ts";
import { sheetsOf } from "../../reports/tables/table.ts";
import type { Workbook } from "../../reports/workbook.ts";
import type { Day } from "../../values/day.ts";
import { sumShares } from "../../values/shares.ts";
import { titleOf } from "../variables/allocation.ts";
import type { PlanContext } from "../variables/common.ts";
import { agreementNumber } from "../variables/grant.ts";
import { withoutGaps } from "../variables/plan.ts";

/** The 管理名册: who holds what under which agreement, then the ledger's tables. */
export function registerOf(context: PlanContext, asOf: Day | undefined): Workbook {
  const { plan } = context;
  const statement = statementOf(plan, { asOf });
  const rows = grantsOf(plan).flatMap((grant) => {
    const { price, allotments } = positionAtGrant(plan, grant);
    return allotments.map(({ holder, parts }) => {
      const quantity = sumShares(parts, Number);
      return [
        holder.id,
        holder.name,
        titleOf(context, holder) ?? "",
        holder.idNumber,
        grantLabel(plan, grant).zh,
        agreementNumber(plan, grant, holder),
        grant.granted,
        grant.registered,
        quantity,
        price,
        price?.times(quantity).round(2),
        parts.join(" / "),
      ];
    });
  });
  const columns = [
    "工号",
    "姓名",
    "职务",
    "身份证件号码",
    "授予",
    "协议编号",
    "授予日",
    "登记日",
    "授予时数量",
    "授予时价格",
    "应缴金额",
    "各期数量",
  ];
  return {
    title: `${withoutGaps(plan.plan.title)}管理名册`,
    date: statement.asOf,
    sheets: [{ name: "名册", columns, rows }, ...sheetsOf(statementTables(statement, "zh"), "zh")],
  };
}
