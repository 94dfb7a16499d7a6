import { ESOP_INDIVIDUAL_CAP } from "../../law/esop.ts";
import { INDIVIDUAL_CAP } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { listOf, sentences, type Text, text } from "../../messages/text.ts";
import { grantedOn, grantsOf, isEsop } from "../../plan/grants.ts";
import { type Person, peopleOf, possiblyOne } from "../../plan/identity.ts";
import { lookalikesAcrossPlans } from "../../plan/linked.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { namesEveryone, unnamedGroups } from "../../plan/people.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped, statedRatio } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { defineRule, isIncentivePlan, under, type Verdict, type Verdicts } from "../rule.ts";
import { capitalBase } from "./capital-base.ts";
import { asAnnounced, dayOfRow, type Holding, holdingsOf } from "./holdings.ts";
import { priorHoldingsOn } from "./prior-holdings.ts";

interface Cap {
  say: Verdicts;
  limit: Shares;
  ratio: string;
  /** Those whom a special resolution lets exceed the cap. */
  approved: ReadonlySet<Person>;
}

export const individualCap = defineRule({
  id: "individual-cap",
  title: text("个人上限", "Cap on one person"),
  description: text(
    "任何一人通过全部在有效期内的同类计划累计获授的股票，不得超过股本总额的 1%；股权激励计划经股东会特别决议批准的除外。同一人的多个工号合并计算；无法分辨是否为同一人的，提示关注。未逐一列名的类别，只有在其中不可能有人超限时才判为符合，在其他授予中列名的人也可能在其中。",
    "Nobody holds more than 1% of the capital under all live plans of one kind, unless a special resolution approves it for an incentive plan. One person's ids are added up, and people who cannot be told apart warn. An unnamed group passes only if it is too small to hide such a holder, counting anyone who is named in another grant.",
  ),
  law: [INDIVIDUAL_CAP, ESOP_INDIVIDUAL_CAP],
  check(context) {
    const { plan, announced } = context;
    const resolved = isEsop(plan) ? [] : (plan.meeting?.specialResolution ?? []);
    const provision = inForce(isEsop(plan) ? ESOP_INDIVIDUAL_CAP : INDIVIDUAL_CAP, announced);
    const cap: Cap = {
      say: under(provision),
      limit: provision.value.ofShares(capitalBase(plan).shares),
      ratio: statedRatio(provision.value),
      approved: new Set(resolved.flatMap((id) => peopleOf(plan).withId(id) ?? [])),
    };
    const people = holdingsOf(context);
    const verdicts = [
      ...people.flatMap((person) => judgePerson(plan, person, cap)),
      ...judgeLookalikes(plan, people, cap),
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
      cap.say.pass(largest ? [...largest.person.rows[0].path, "quantity"] : ["awards"], summary, {
        actual: largest?.total,
        limit: cap.limit,
      }),
    ];
  },
});

function judgePerson(
  plan: Plan,
  { person, total, reallocation }: Holding,
  { say, limit, ratio, approved }: Cap,
): Verdict[] {
  if (total <= limit) return [];
  const [first, ...others] = person.rows;
  const who = personLabel(first);
  const at = [...first.path, "quantity"];
  const fact = text(
    `${who.zh}累计获授 ${grouped(total)} 股，超过股本总额的 ${ratio}（${grouped(limit)} 股）。`,
    `${who.en} holds ${grouped(total)} shares in all, over ${ratio} of the capital (${grouped(limit)}).`,
  );
  const details = { actual: total, limit, related: others.map((row) => [...row.path, "quantity"]) };
  if (reallocation) {
    const where = [...reallocation.path, "to"];
    const confirm = text(
      "其中有重新分配所得，请核实特别决议是否涵盖。",
      "Some of it was reallocated. Confirm that the special resolution covers that.",
    );
    const cut = text("请减少重新分配给此人的数量。", "Reallocate less to this person.");
    return [
      approved.has(person)
        ? say.warn(where, sentences(fact, confirm), details)
        : say.fail(where, sentences(fact, cut), details),
    ];
  }
  if (approved.has(person)) {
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

/** People whom the files do not tell apart, and who would be over the cap if they were one. */
function judgeLookalikes(plan: Plan, holdings: readonly Holding[], { say, limit, ratio, approved }: Cap): Verdict[] {
  const within = holdings.filter(({ total, person }) => total <= limit && !approved.has(person));
  const byPerson = new Map(within.toSorted((a, b) => b.total - a.total).map((each) => [each.person, each]));
  const inThisPlan = possiblyOne([...byPerson.keys()]).map((people) => {
    const alike = people.flatMap((person) => byPerson.get(person) ?? []);
    const actual = sumShares(alike, ({ total, prior }) => total - prior) + Math.max(...alike.map(({ prior }) => prior));
    return { own: people, others: [], actual };
  });
  const acrossPlans = lookalikesAcrossPlans(plan).flatMap(({ own, others }) => {
    const holding = within.find(({ person }) => own.rows.includes(person.rows[0]));
    if (!holding) return [];
    const priors = holding.person.grants.map((grant) => priorHoldingsOn(plan, dayOfRow(plan, grant)));
    const theirs = Math.max(...priors.map((prior) => sumShares(others, ({ rows }) => prior.of(rows[0]).least)));
    return [{ own: [holding.person], others, actual: holding.total + theirs }];
  });
  return [...inThisPlan, ...acrossPlans].flatMap(({ own, others, actual }) => {
    if (actual <= limit) return [];
    const names = namesOf([...own, ...others].map((person) => ({ person })));
    const message = text(
      `${names.zh}的姓名相同或工号相近。若为同一人，累计 ${grouped(actual)} 股，超过股本总额的 ${ratio}。是同一人的请统一工号和姓名，否则请填写证件号码（idNumber）。`,
      `${names.en} have one name or like ids. As one person they would hold ${grouped(actual)} shares, over ${ratio} of the capital. Use one id and name if they are, and give each an idNumber if not.`,
    );
    const [at = [], ...related] = own.map(({ rows }) => [...rows[0].path, "id"]);
    return [say.warn(at, message, { actual, limit, related })];
  });
}

function judgeUnknownPrior(plan: Plan, people: readonly Holding[], { say, limit, approved }: Cap): Verdict[] {
  const atRisk = people.filter(
    ({ unknown, total, person }) => total <= limit && total + unknown > limit && !approved.has(person),
  );
  const [first] = atRisk;
  if (!first) return [];
  const names = namesOf(atRisk);
  const field = plan.otherPlans ? [...first.person.rows[0].path, "priorShares"] : ["otherPlans"];
  const unknown = Number.isFinite(first.unknown)
    ? text(
        `无法排除${names.zh}在其他计划未列名的人员之中，从而累计超过 ${grouped(limit)} 股；也可以给该计划补上名册`,
        `${names.en} could be among another plan's unnamed, and so hold more than ${grouped(limit)} shares. A roster for that plan would also settle it`,
      )
    : text(
        `无法确定${names.zh}在其他计划下已获授多少（priorShares）`,
        `what ${names.en} hold under other plans (priorShares) is unknown`,
      );
  return [say.missing(field, unknown)];
}

function judgeGroups(plan: Plan, holders: readonly Holding[], { say, limit, ratio, approved }: Cap): Verdict[] {
  const unnamed = grantsOf(plan).filter(
    (grant) =>
      !namesEveryone(grant) && !grant.lapsed && (!grant.reserve || grantedOn(grant) || grant.allocation.length > 0),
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
  if (!first) return [];
  const hidden = new Map(unnamed.map((grant) => [grant, mostHidden(grant)]));
  const hiddenIn = (grants: readonly Grant[]): Shares => sumShares(grants, (grant) => hidden.get(grant) ?? 0);
  const mostElsewhere = Math.max(
    ...unnamed.map((grant) => priorHoldingsOn(plan, dayOfRow(plan, grant)).mostOfAnyone()),
  );
  if (hiddenIn(unnamed) + mostElsewhere > limit) {
    const unknown = text(
      `无法排除未列名的人员中有人累计超过 ${grouped(limit)} 股`,
      `someone who is not named could hold more than ${grouped(limit)} shares`,
    );
    return [say.missing([...first.path, "roster"], unknown)];
  }

  // Someone who is named in one grant could be among the unnamed of another.
  const elsewhere = ({ person }: Holding): Grant[] => unnamed.filter((grant) => !person.grants.includes(grant));
  const atRisk = holders.filter(
    (each) =>
      each.total <= limit &&
      !approved.has(each.person) &&
      each.total + each.unknown + hiddenIn(elsewhere(each)) > limit,
  );
  const [grant] = atRisk.slice(0, 1).flatMap(elsewhere);
  if (!grant) return [];
  const names = namesOf(atRisk);
  const unknown = text(
    `无法排除${names.zh}也在未列名的人员之中，从而累计超过 ${grouped(limit)} 股`,
    `${names.en} could also be among the unnamed, and so hold more than ${grouped(limit)} shares`,
  );
  return [say.missing([...grant.path, "roster"], unknown)];
}

function namesOf(holdings: readonly Pick<Holding, "person">[]): Text {
  return listOf(
    holdings.map(({ person }) => personLabel(person.rows[0])),
    5,
    "人",
  );
}
