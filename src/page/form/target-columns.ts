import { type Fields, fieldsOf, itemsOf, textOf, type Value, valueIn } from "../../editor/edits.ts";
import { measuresPercent, withPercentSign } from "../../editor/percent.ts";
import { valueInWords } from "../../editor/views/values.ts";
import type { Path } from "../../messages/problem.ts";
import { COMBINATIONS, titleOf } from "./condition-forms.ts";

/** One test of one metric in a year's target. Tests with the same `key` share their columns across the years. */
export interface TestAt {
  key: string;
  title: string;
  path: Path;
  thresholds: { title: string; path: Path }[];
  /** Its sample is 是 or 否. */
  isFlag: boolean;
  isPercent: boolean;
}

const THRESHOLDS = ["atLeast", "above", "atMost", "trigger", "target"];
const FLAGS = ["met", "industryMean", "industryPercentile", "peerPercentile"];

function titleFor(data: Value, path: Path, test: Fields): string {
  const span = "sumFrom" in test ? "累计" : "averageFrom" in test ? "平均" : "";
  const growth = "cagrOver" in test ? "复合增长率" : "growthOver" in test ? "增长率" : span && "值";
  const base = valueInWords(data, [...path, "cagrOver" in test ? "cagrOver" : "growthOver"]);
  return `${valueInWords(data, [...path, "metric"]) || "（未选指标）"}${span}${growth}${base && `（较 ${base} 年）`}`;
}

function thresholdsOf(data: Value, path: Path, test: Fields): TestAt["thresholds"] {
  const own = THRESHOLDS.filter((name) => name in test).map((name) => ({
    title: titleOf(name),
    path: [...path, name],
  }));
  const tiers = itemsOf(test.tiers).map((tier, index) => {
    const name = "completion" in fieldsOf(tier) ? "completion" : "atLeast";
    const pays = valueInWords(data, [...path, "tiers", index, "payout"]);
    const title = `${name === "completion" ? "完成率" : ""}第 ${index + 1} 档${pays && `（${pays}）`}`;
    return { title, path: [...path, "tiers", index, name] };
  });
  return [...own, ...tiers];
}

function leavesAt(data: Value, path: Path): Path[] {
  const condition = fieldsOf(valueIn(data, path));
  const combination = COMBINATIONS.find((name) => name in condition);
  if (!combination) return [path];
  return itemsOf(condition[combination]).flatMap((_, index) => leavesAt(data, [...path, combination, index]));
}

/** In the order in which the ledger takes them. */
export function testsAt(data: Value, target: Path): TestAt[] {
  const tests = leavesAt(data, target).map((path) => {
    const test = fieldsOf(valueIn(data, path));
    const flag = FLAGS.find((name) => name in test);
    const asked = flag && titleOf(flag).replace("分位值", ` ${textOf(test[flag])} 分位值`);
    const title = [titleFor(data, path, test), asked].filter(Boolean).join("，");
    const [isFlag, isPercent] = [flag !== undefined, measuresPercent(data, path)];
    return { title, path, thresholds: thresholdsOf(data, path, test), isFlag, isPercent };
  });
  return tests.map((test, index) => ({
    ...test,
    key: `${test.title} ${tests.slice(0, index).filter(({ title }) => title === test.title).length}`,
  }));
}

/** Until the user tries another, the sample is the test's first threshold, just reached. */
export function firstSample(data: Value, { thresholds: [first], isFlag, isPercent }: TestAt): string {
  const typed = first ? textOf(valueIn(data, first.path)) : "";
  return isFlag ? "true" : isPercent ? withPercentSign(typed) : typed;
}

/** The same form of target for another year, with its figures left to be typed. */
export function withoutThresholds(value: Value, name = ""): Value {
  if (Array.isArray(value)) return value.map((item) => withoutThresholds(item));
  if (typeof value === "string" || value === null) return THRESHOLDS.includes(name) ? "" : value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withoutThresholds(inner, key)]));
}
