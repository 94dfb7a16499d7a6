import { ESOP_INDIVIDUAL_CAP } from "../../law/esop.ts";
import { INDIVIDUAL_CAP } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { listOf, sentences, text } from "../../messages/text.ts";
import { factorUntil } from "../../plan/adjustments.ts";
import { grantsOf, isEsop } from "../../plan/grants.ts";
import type { Grant, Holder, Plan } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { isDirectorOrOfficer, namesEveryone, namesOfficers, rowsByPerson, unnamedGroups } from "../../plan/people.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped, statedRatio } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { defineRule, isIncentivePlan, under, type Verdict, type Verdicts } from "../rule.ts";
import { otherPlansOfKind } from "./capital.ts";

interface Cap {
  say: Verdicts;
  limit: Shares;
  ratio: string;
  /** The plan file says that no other plan of this kind is live. */
  alone: boolean;
}

export const individualCap = defineRule({
  id: "individual-cap",
  title: text("个人上限", "Cap on one person"),
  description: text(
    "任何一人通过全部在有效期内的同类计划累计获授的股票，不得超过股本总额的 1%；股权激励计划经股东会特别决议批准的除外。未逐一列名的类别，只有在其中不可能有人超限时才判为符合。",
    "Nobody holds more than 1% of the capital under all live plans of one kind, unless a special resolution approves it for an incentive plan. An unnamed group passes only if it is too small to hide such a holder.",
  ),
  law: [INDIVIDUAL_CAP, ESOP_INDIVIDUAL_CAP],
  check({ plan, announced }) {
    const provision = inForce(isEsop(plan) ? ESOP_INDIVIDUAL_CAP : INDIVIDUAL_CAP, announced);
    const cap: Cap = {
      say: under(provision),
      limit: provision.value.ofShares(plan.company.shareCapital),
      ratio: statedRatio(provision.value),
      alone: otherPlansOfKind(plan)?.length === 0,
    };
    const people = holdings(plan);
    const verdicts = [
      ...people.flatMap((person) => judgePerson(plan, person, cap)),
      ...judgeUnknownPrior(plan, people, cap),
      ...judgeGroups(plan, people, cap),
    ];
    if (verdicts.some(({ status }) => status !== "pass")) return verdicts;
    const largest = people
      .filter(({ total }) => total <= cap.limit)
      .reduce<Holding | undefined>((most, each) => (each.total > (most?.total ?? 0) ? each : most), undefined);
    const summary = sentences(
      text(
        `${verdicts.length > 0 ? "其余" : ""}各人累计均未超过股本总额的 ${cap.ratio}（${grouped(cap.limit)} 股）。`,
        `Nobody${verdicts.length > 0 ? " else" : ""} holds more than ${cap.ratio} of the capital (${grouped(cap.limit)} shares).`,
      ),
      largest &&
        text(
          `列名者中最多的为 ${grouped(largest.total)} 股。`,
          `The most that a named person holds is ${grouped(largest.total)}.`,
        ),
    );
    return [
      ...verdicts,
      cap.say.pass(largest ? [...largest.rows[0].path, "quantity"] : ["awards"], summary, {
        actual: largest?.total,
        limit: cap.limit,
      }),
    ];
  },
});

interface Holding {
  rows: [Holder, ...Holder[]];
  prior: Shares | undefined;
  total: Shares;
}

/** A reserve's people are as on its grant date, but the capital is as announced. */
function asAnnounced(plan: Plan, grant: Grant): (shares: Shares) => Shares {
  const factor = grant.reserve ? factorUntil(plan, grant, grant.granted) : Exact.ONE;
  return factor.eq(1) ? (shares) => shares : (shares) => Exact.of(shares).over(factor).round(0, "up").floor();
}

function holdings(plan: Plan): Holding[] {
  const totals = new Map<string, Shares>();
  for (const grant of grantsOf(plan)) {
    const restate = asAnnounced(plan, grant);
    for (const { id, quantity } of grant.holders) totals.set(id, (totals.get(id) ?? 0) + restate(quantity));
  }
  return [...rowsByPerson(grantsOf(plan))].map(([id, rows]) => {
    const stated = rows.flatMap(({ priorShares }) => priorShares ?? []);
    const prior = stated.length > 0 ? Math.max(...stated) : undefined;
    return { rows, prior, total: (totals.get(id) ?? 0) + (prior ?? 0) };
  });
}

function judgePerson(plan: Plan, { rows, total }: Holding, { say, limit, ratio }: Cap): Verdict[] {
  if (total <= limit) return [];
  const [first, ...others] = rows;
  const who = personLabel(first);
  const at = [...first.path, "quantity"];
  const fact = text(
    `${who.zh}累计获授 ${grouped(total)} 股，超过股本总额的 ${ratio}（${grouped(limit)} 股）。`,
    `${who.en} holds ${grouped(total)} shares in all, over ${ratio} of the capital (${grouped(limit)}).`,
  );
  const details = { actual: total, limit, related: others.map((row) => [...row.path, "quantity"]) };
  if (isIncentivePlan(plan) && plan.meeting?.specialResolution?.includes(first.id)) {
    return [say.pass(at, sentences(fact, text("已列入股东会特别决议。", "A special resolution covers it.")), details)];
  }
  const suggestion = Math.max(0, first.quantity - (total - limit));
  const mend = sentences(
    text(`此处最多可授予 ${grouped(suggestion)} 股。`, `This row may have at most ${grouped(suggestion)}.`),
    isIncentivePlan(plan) &&
      text(
        "经股东会特别决议批准的，请列入 meeting.specialResolution。",
        "If a special resolution approves it, list the id in meeting.specialResolution.",
      ),
  );
  return [say.fail(at, sentences(fact, mend), { ...details, suggestion })];
}

function judgeUnknownPrior(plan: Plan, people: readonly Holding[], { say, limit, alone }: Cap): Verdict[] {
  const approved = new Set(isEsop(plan) ? [] : plan.meeting?.specialResolution);
  const unknown = alone
    ? []
    : people
        .filter(({ prior, total, rows }) => prior === undefined && total <= limit && !approved.has(rows[0].id))
        .map(({ rows }) => rows[0]);
  const [first] = unknown;
  if (!first) return [];
  const names = listOf(unknown.map(personLabel), 5, "人");
  const field = plan.otherPlans ? [...first.path, "priorShares"] : ["otherPlans"];
  return [
    say.missing(
      field,
      text(
        `无法确定${names.zh}在其他计划下已获授多少（priorShares）`,
        `what ${names.en} hold under other plans (priorShares) is unknown`,
      ),
    ),
  ];
}

function judgeGroups(plan: Plan, holders: readonly Holding[], { say, limit, ratio, alone }: Cap): Verdict[] {
  const unnamed = grantsOf(plan).filter(
    (grant) => !namesEveryone(grant) && (!grant.reserve || grant.granted || grant.allocation.length > 0),
  );
  const overOnAverage = unnamed.flatMap((grant) =>
    unnamedGroups(grant).filter(({ quantity, people }) => asAnnounced(plan, grant)(quantity) > limit * people),
  );
  if (overOnAverage.length > 0 && !plan.meeting?.specialResolution?.length) {
    return overOnAverage.map(({ group, people, quantity, path }) => {
      const message = text(
        `“${group}”${people} 人共 ${grouped(quantity)} 股，人均已超过股本总额的 ${ratio}（${grouped(limit)} 股）。`,
        `The ${people} people of "${group}" hold ${grouped(quantity)}, on average over ${ratio} of the capital (${grouped(limit)}).`,
      );
      return say.fail([...path, "quantity"], message, {
        actual: quantity,
        limit: limit * people,
        suggestion: limit * people,
      });
    });
  }
  // One person could be in one group of every grant, beside colleagues who hold one share each.
  const mostHidden = (grant: Grant): Shares =>
    grant.allocation.length === 0
      ? grant.quantity
      : asAnnounced(
          plan,
          grant,
        )(Math.max(...unnamedGroups(grant).map(({ quantity, people }) => quantity - people + 1)));
  const [first] = unnamed;
  // An officer who is named in one grant could be among the unnamed officers of another.
  const withOfficers = unnamed.filter((grant) => unnamedGroups(grant).some(namesOfficers));
  const couldBeOver = ({ rows, total }: Holding): boolean =>
    total <= limit &&
    rows.some(isDirectorOrOfficer) &&
    total +
      sumShares(
        withOfficers.filter((grant) => !rows.some((row) => grant.holders.includes(row))),
        mostHidden,
      ) >
      limit;
  if (!first || (alone && sumShares(unnamed, mostHidden) <= limit && !holders.some(couldBeOver))) return [];
  return [
    say.missing(
      [...first.path, "roster"],
      text(
        `无法排除未列名的人员中有人累计超过 ${grouped(limit)} 股`,
        `someone who is not named could hold more than ${grouped(limit)} shares`,
      ),
    ),
  ];
}
