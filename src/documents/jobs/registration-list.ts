import type { GrantPosition } from "../../ledger/position.ts";
import { isPaidUp, scheduleOf } from "../../plan/grants.ts";
import type { Holder } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { isDirectorOrOfficer } from "../../plan/people.ts";
import type { SheetValue, Workbook } from "../../reports/workbook.ts";
import type { Day } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { sumShares } from "../../values/shares.ts";
import { titleOf } from "../variables/allocation.ts";
import type { PlanContext } from "../variables/common.ts";
import { withoutGaps } from "../variables/plan.ts";

/** Ten digits, or a letter and nine. A spreadsheet drops the leading zero of the former. */
const ACCOUNT = /^[A-Z\d]\d{9}$/i;

function doubtsAbout({ idNumber, securitiesAccount }: Holder, isRepeated: boolean): string {
  return [
    !idNumber && "缺身份证件号码",
    !securitiesAccount && "缺证券账户",
    securitiesAccount && !ACCOUNT.test(securitiesAccount) && "证券账户不是10位，请核对",
    securitiesAccount && isRepeated && "证券账户与他人重复",
  ]
    .filter(Boolean)
    .join("；");
}

/** What the company needs at hand to register a grant. It is in no clearing house's format. */
export function registrationList(context: PlanContext, position: GrantPosition, date: Day): Workbook {
  const { plan } = context;
  const { grant, allotments, price, quantity } = position;
  const schedule = scheduleOf(grant);
  const pays = isPaidUp(grant.award.instrument);
  const figures = (shares: Shares, parts: readonly (Shares | undefined)[]): SheetValue[] => [
    shares,
    ...parts,
    price,
    ...(pays ? [price?.times(shares).round(2)] : []),
  ];
  const uses = new Map<string | undefined, number>();
  for (const { holder } of allotments)
    uses.set(holder.securitiesAccount, (uses.get(holder.securitiesAccount) ?? 0) + 1);
  const rows = allotments.map(({ holder, parts }, index) => [
    index + 1,
    holder.id,
    holder.name,
    titleOf(context, holder) ?? "",
    isDirectorOrOfficer(holder) ? "是" : "否",
    holder.idNumber,
    holder.securitiesAccount,
    ...figures(sumShares(parts, Number), parts),
    doubtsAbout(holder, uses.get(holder.securitiesAccount) !== 1),
  ]);
  const byTranche = schedule.map((_, index) => sumShares(allotments, ({ parts }) => parts[index] ?? 0));
  const listed = sumShares(byTranche, Number);
  const people = ["序号", "工号", "姓名", "职务", "董事或高级管理人员", "身份证件号码", "证券账户号码"];
  const total = [
    ...people.map((column) => (column === "姓名" ? "合计" : undefined)),
    ...figures(listed, byTranche),
    listed < quantity ? "不含未列名的人员，须提供名册" : "",
  ];
  const columns = [
    ...people,
    "登记数量",
    ...schedule.map(({ from }, index) => `第${index + 1}期（${from}个月）`),
    "价格（元/股）",
    ...(pays ? ["应缴金额（元）"] : []),
    "待核对",
  ];
  return {
    title: `${withoutGaps(plan.plan.title)}${grantLabel(plan, grant).zh}登记名单`,
    date,
    sheets: [{ name: "登记名单（内部使用）", columns, rows: [...rows, total] }],
  };
}
