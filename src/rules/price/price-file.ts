import { THE_PLAN } from "../../law/sources.ts";
import { sentences, text } from "../../messages/text.ts";
import type { FileFigure, Plan } from "../../plan/model.ts";
import { printableAverage } from "../../prices/averages.ts";
import { labelled } from "../../prices/labels.ts";
import type { Exact } from "../../values/exact.ts";
import { inFull, percent } from "../../values/format.ts";
import { groupBy } from "../../values/group.ts";
import { defineRule, under, type Verdict } from "../rule.ts";

const say = under(THE_PLAN);

export const priceFile = defineRule({
  id: "price-file",
  title: text("均价、波动率与行情文件一致", "Averages and volatility agree with the price file"),
  description: text(
    "计划指明行情文件的，所填的均价和波动率按所填的位数与文件核对。均价不符或文件属于其他股票的，不通过；波动率不符，或区间内有除权除息日、推定的停牌日的，提示关注；文件算不出的，说明原因。",
    "Where the plan names a file of daily prices, typed averages and volatility are held against it, to the decimals typed. An average that differs fails, as does another share's file. It warns of a volatility that differs, and of an ex-date or an inferred suspension inside a window. A figure that the file cannot give is missing, with the reason.",
  ),
  check: ({ plan }) =>
    groupBy(plan.fileFigures ?? [], ({ path }) => path.join()).flatMap(
      (figures) => otherShare(plan, figures[0]) ?? figures.flatMap(judge),
    ),
});

function otherShare({ company }: Plan, { file, code, path }: FileFigure): Verdict | undefined {
  const own = /\d{6}/.exec(company.code ?? "")?.[0];
  if (!code || !own || code === own) return undefined;
  return say.fail(
    [...path, "file"],
    text(
      `${file} 是 ${code} 的行情，而公司的代码是 ${own}。`,
      `${file} has the prices of ${code}, but the company is ${own}.`,
    ),
  );
}

function judge({ kind, label, path, file, measure, typed, isNeeded }: FileFigure): Verdict[] {
  const at = typed?.path ?? path;
  if ("reason" in measure) {
    const message = sentences(
      text(
        `无法由 ${path.at(-1)} 的 ${file} 算出${label.zh}。`,
        `The ${label.en} cannot be had from ${file} (${path.at(-1)}).`,
      ),
      measure.reason,
    );
    return isNeeded ? [{ ...say.missing(path, message), message }] : [];
  }
  const show = (value: Exact, decimals: number): string =>
    kind === "average" ? inFull(value, decimals) : percent(value, Math.max(0, decimals - 2));
  const found = kind === "average" ? show(printableAverage(measure.value), 4) : show(measure.value, 6);
  const source = text(
    `按 ${file}（${measure.from} 至 ${measure.to}）为 ${found}`,
    `${file} gives ${found}, from ${measure.from} to ${measure.to}`,
  );
  if (!typed || measure.value.round(typed.decimals).eq(typed.value)) {
    const message = sentences(labelled(label, text(`${source.zh}。`, `${source.en}.`)), ...measure.cautions);
    return [(measure.cautions.length > 0 ? say.warn : say.pass)(at, message)];
  }
  const actual = show(typed.value, typed.decimals);
  const message = sentences(
    labelled(label, text(`填写的是 ${actual}，${source.zh}。`, `${actual} is typed, but ${source.en}.`)),
    ...measure.cautions,
  );
  const suggestion = show(measure.value.round(typed.decimals), typed.decimals);
  const isCertain = kind === "average" && measure.cautions.length === 0;
  return [(isCertain ? say.fail : say.warn)(at, message, { actual, suggestion })];
}
