// The days that matter to a reserve: by which it must be granted, and after which other terms apply.

import { addDays, dayFrom } from "../../values/day.ts";
import { theOnly } from "../../values/group.ts";
import type { Spot } from "../draft/model.ts";
import { matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { GRANTED_LATE, type Schedule } from "../statements/schedules.ts";
import { type Fields, Sourced, spelling, type Tree } from "./sourced.ts";

const IF_GRANTED = /[^。；]*预留[^。；]*授[予出][^。；]*/g;
const REPORT = "(20\\d\\d)年度?(?:的|公司)?《?(?:第?([一三13])季度?|(半年)度?|年度?)报告?》?";
const AFTER_REPORT = new RegExp(`${REPORT}[^，。；前]{0,16}后`);
const BY_REPORT = new RegExp(`${REPORT}[^，。；后]{0,6}前[^。；]*(?:否则|未)|不晚于(?:公司)?${REPORT}`);
const AFTER_DAY = /(20\d\d)年(\d{1,2})月(\d{1,2})日(（[^）]{0,6}）)?[之以]?后(（[^）]{0,6}）)?/;
const INCLUDES_DAY = /（(?:包?含|包括)/;
const IN_YEAR = /[在于](20\d\d)年度?内?(?:完成)?授[予出]/g;
const LAPSES = /失效|作废/;

function reportIn(phrase: RegExp, at: Spot): Fields | undefined {
  const [, year, quarter, half] = new RegExp(REPORT).exec(phrase.exec(textOf(at))?.[0] ?? "") ?? [];
  const report = quarter ? (/[一1]/.test(quarter) ? "q1" : "q3") : half ? "half-year" : "annual";
  return year ? { report: new Sourced(report, at), year: new Sourced(Number(year), at) } : undefined;
}

/** The report before which a reserve must be granted, or else lapse. */
export function grantByOf({ draft }: Analysis): Tree {
  const sentences = matchesIn(draft.body, /[^。；]*预留[^。；]*/g).filter((at) => LAPSES.test(textOf(at)));
  const reports = sentences.flatMap((at) => reportIn(BY_REPORT, at) ?? reportIn(AFTER_REPORT, at) ?? []);
  return theOnly(reports, spelling);
}

function cutOffIn(at: Spot): Tree {
  const words = textOf(at);
  if (AFTER_REPORT.test(words)) return reportIn(AFTER_REPORT, at);
  const [printed, ...parts] = AFTER_DAY.exec(words) ?? [];
  const date = printed && dayFrom({ year: Number(parts[0]), month: Number(parts[1]), day: Number(parts[2]) });
  return date ? new Sourced(INCLUDES_DAY.test(printed) ? addDays(date, -1) : date, at) : undefined;
}

/** The report or the day that divides a reserve's two sets of terms, where every mention agrees. */
export function cutOffOf({ draft }: Analysis): Tree {
  const sentences = matchesIn(draft.body, IF_GRANTED).filter((at) => !LAPSES.test(textOf(at)));
  const cutOffs = sentences.flatMap((at) => cutOffIn(at) ?? []);
  if (cutOffs.length > 0) return theOnly(cutOffs, spelling);
  const years = matchesIn([...new Set(sentences.map(({ passage }) => passage))], IN_YEAR);
  const [early, late, third] = [...new Set(years.map(({ groups }) => Number(groups[0])))].sort();
  return years[0] && early && late === early + 1 && !third ? new Sourced(`${early}-12-31`, years[0]) : undefined;
}

/** Whether the words that lead up to a reserve's schedule are about a grant after the cut-off. */
export function isLate({ introduction }: Schedule, cutOff: Tree): boolean {
  const words = introduction?.text.split(/[。；]/).findLast(Boolean) ?? "";
  const year = [...words.matchAll(IN_YEAR)].at(-1)?.[1];
  return (
    GRANTED_LATE.test(words) || (cutOff instanceof Sourced && String(cutOff.value) === `${Number(year) - 1}-12-31`)
  );
}
