import { NAMED_IN_DRAFT } from "../../law/boards.ts";
import { PLAN_CONTENTS } from "../../law/measures.ts";
import { ifInForce, inForce, type Provision } from "../../law/provision.ts";
import { listOf, text } from "../../messages/text.ts";
import { firstGrantsOf } from "../../plan/grants.ts";
import type { Grant, Holder, Plan } from "../../plan/model.ts";
import { isCoreTechnical, needsOwnRow } from "../../plan/named-people.ts";
import { personLabel } from "../../plan/names.ts";
import { isDirectorOrOfficer, isGroup, unnamedGroups } from "../../plan/people.ts";
import { defineRule, isIncentivePlan, under, type Verdict } from "../rule.ts";

export const namedGrantees = defineRule({
  id: "named-grantees",
  title: text("分配表须单独列名的人员", "Who has a row of their own"),
  description: text(
    "分配表须逐一列出董事和高级管理人员的姓名、职务和数量；在创业板和科创板，还有大股东及其近亲属和外籍员工；在科创板，还有核心技术人员。自行填写的分配表将其并入类别的，提示关注。由名册生成的分配表会自动单列。",
    "The allocation table gives each director's and officer's name, post and quantity. On ChiNext and STAR it does so for major holders and foreign staff too, and on STAR for core technical staff. A typed table that folds one of them into a group warns. A table made from a roster names them.",
  ),
  law: [PLAN_CONTENTS, ...Object.values(NAMED_IN_DRAFT)],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const { board } = plan.company;
    const ofBoard = board === "chinext" || board === "star" ? ifInForce(NAMED_IN_DRAFT[board], announced) : undefined;
    return firstGrantsOf(plan).flatMap((grant) => {
      if (grant.allocation.length === 0) return [];
      const named = new Set(grant.allocation.flatMap((row) => (isGroup(row) ? [] : [row.id])));
      const folded = grant.holders.filter((holder) => !named.has(holder.id) && needsOwnRow(plan, holder));
      const others = folded.filter((holder) => !isDirectorOrOfficer(holder));
      return [
        ...judgePeople(inForce(PLAN_CONTENTS, announced), grant, folded.filter(isDirectorOrOfficer)),
        ...(ofBoard ? [...judgePeople(ofBoard, grant, others), ...judgeLabels(ofBoard, plan, grant)] : []),
      ];
    });
  },
});

function judgePeople(provision: Provision<null>, grant: Grant, folded: readonly Holder[]): Verdict[] {
  if (folded.length === 0) return [];
  const { zh, en } = listOf(folded.map(personLabel), 5, "人");
  const message = text(
    `分配表将${zh}并入了类别，应单独列出其姓名、职务和获授数量。`,
    `The allocation table folds ${en} into a group. Give each a row with name, post and quantity.`,
  );
  return [
    under(provision).warn([...grant.path, "allocation"], message, {
      related: folded.slice(0, 5).map(({ path }) => path),
    }),
  ];
}

/** With no roster, only a group's label shows who is in it. */
function judgeLabels(provision: Provision<null>, { company }: Plan, grant: Grant): Verdict[] {
  return unnamedGroups(grant)
    .filter(({ group }) =>
      company.board === "star"
        ? isCoreTechnical(group) && !/[、,，]/.test(group)
        : /(?<!非|不含|不包[含括])外籍/.test(group),
    )
    .map(({ group, path }) =>
      under(provision).warn(
        [...path, "group"],
        text(
          `“${group}”中有应当单独列出姓名、职务和获授数量的人员。`,
          `"${group}" holds people who should each have a row with name, post and quantity.`,
        ),
      ),
    );
}
