import { dayFrom } from "../../values/day.ts";
import { figuresWithin, matchesIn, sentenceOf, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { failure, type Verdict, verdict, warning } from "./verdict.ts";

const INTRODUCES_COST = /摊销(?:情况|费用)?(?:测算)?(?:如下|见下)/;
const DATE = /((?:19|20)\d\d)年(\d{1,2})月(?:(\d{1,2})日)?/g;
const YEARS = /(20\d\d)年?度?[-—~至]{1,2}(20\d\d)年/g;

function checkCalendar({ draft }: Analysis): Verdict[] {
  return matchesIn(draft.body, DATE)
    .filter(
      ({ groups: [year, month, day = "1"] }) =>
        !dayFrom({ year: Number(year), month: Number(month), day: Number(day) }),
    )
    .map((match) =>
      verdict(
        "draft-consistency",
        [match],
        failure(`日历上没有 ${textOf(match)}。`, `There is no such date as ${textOf(match)}.`),
      ),
    );
}

function checkCoverDate({ identity: { dated, coverDate } }: Analysis): Verdict[] {
  if (!dated || !coverDate || dated === coverDate) return [];
  const objection = warning(
    `封面日期“${textOf(coverDate.at)}”与落款日期 ${dated.value.from} 不符。`,
    `The cover is dated "${textOf(coverDate.at)}", but the signature ${dated.value.from}.`,
  );
  const isWithin = coverDate.value.from <= dated.value.to && dated.value.from <= coverDate.value.to;
  return [verdict("draft-consistency", [coverDate.at, dated.at], !isWithin && objection)];
}

/** "则 2022 年至 2024 年的摊销情况如下". */
function checkYearsOfCost({ draft, costTables }: Analysis): Verdict[] {
  const spans = costTables
    .flatMap(({ rows }) => rows)
    .flatMap(({ charges }) => [charges, charges.filter(({ amount }) => !amount.value.isZero())])
    .map((charges) => [charges[0]?.year, charges.at(-1)?.year]);
  return matchesIn(spans.length > 0 ? draft.body : [], YEARS)
    .filter((match) => INTRODUCES_COST.test(sentenceOf(match)))
    .map((match) => {
      const fits = spans.some((ends) => ends.every((year, end) => year?.value.eq(Number(match.groups[end]))));
      const objection = warning(
        `“${textOf(match)}”与摊销表所列年度不符。`,
        `"${textOf(match)}" is not the span of the cost table.`,
      );
      return verdict("draft-cost", [...figuresWithin(match), ...(spans[0] ?? [])], !fits && objection);
    });
}

export function checkDates(analysis: Analysis): Verdict[] {
  return [...checkCalendar(analysis), ...checkCoverDate(analysis), ...checkYearsOfCost(analysis)];
}
