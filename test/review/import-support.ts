import { parse } from "yaml";
import { importDraft } from "../../src/review/import.ts";
import { asInput } from "./support.ts";

export const table = (...rows: string[]): string => rows.map((row) => row.replaceAll("|", "\t")).join("\n");

export const OPENING = `示例科技股份有限公司
2025年股票期权激励计划（草案）
本激励计划拟授予股票期权 500 万份，其中首次授予 400 万份，预留 100 万份，行权价格为 10.00 元/份。
激励对象共 20 人，股票来源为定向发行。本激励计划的有效期最长不超过 48 个月。
首次授予部分的行权安排如下：
${table(
  "行权期|行权时间|行权比例",
  "第一个行权期|自授予日起12个月后的首个交易日起至24个月内的最后一个交易日止|50%",
  "第二个行权期|自授予日起24个月后的首个交易日起至36个月内的最后一个交易日止|50%",
)}
`;

export async function imported(...passages: string[]): Promise<{ plan: ReturnType<typeof parse>; notes: string }> {
  const { yaml, missing } = await importDraft(asInput([OPENING, ...passages].join("\n\n")));
  return { plan: parse(yaml), notes: missing.map(({ en }) => en).join("\n") };
}

/** The target for 2026, with each metric by its name. */
export async function target(...passages: string[]): Promise<unknown> {
  const { performance } = (await imported("一、公司层面业绩考核要求", "各年度目标如下：", ...passages)).plan;
  const named = JSON.stringify(performance?.targets?.[2026], (key, value) =>
    key === "metric" ? performance.metrics[value].name : value,
  );
  return named && JSON.parse(named);
}

export const inRows = (clause: string): string =>
  table("行权期|业绩考核目标", "第一个行权期|2025年营业收入不低于5亿元", `第二个行权期|${clause}`);
