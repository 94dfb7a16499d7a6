import { MAJOR_HOLDERS_ALLOWED } from "../../law/boards.ts";
import { ESOP_PARTICIPANTS } from "../../law/esop.ts";
import { FOREIGNERS_ABROAD, GRANTEE_BARS, SUPERVISORS_BARRED } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { STATE_GRANTEES } from "../../law/state.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { grantsOf, isEsop, isStateControlled } from "../../plan/grants.ts";
import { peopleOf } from "../../plan/identity.ts";
import type { Grant, Group, Holder, Plan, Role } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { isDirectorOrOfficer, isForeign, isGroup, isMajorHolder, postsIn } from "../../plan/people.ts";
import { everyoneIn } from "../../plan/reallocations.ts";
import type { Day } from "../../values/day.ts";
import { defineRule, under, unlessAny, type Verdict } from "../rule.ts";
import { declared } from "./declared.ts";
import { judgeLeavers, judgeRecipients } from "./leavers.ts";

const DESCRIPTION = ["title", "role", "group", "majorHolder", "nationality"] as const;
const KEY_ROLES: readonly (Role | undefined)[] = ["director", "officer", "core"];

export const granteeEligibility = defineRule({
  id: "grantee-eligibility",
  title: text("参与人的资格", "Who may take part"),
  description: text(
    "独立董事不得成为激励对象；监事在 2025 年 3 月 27 日前不得，此后提示关注。持股 5% 以上的股东、实际控制人及其配偶、父母、子女在主板不得参与，在其他板块须担任关键职务并说明理由。外籍员工须担任关键职务。国有控股公司的外部董事提示关注。职务名称与 role、majorHolder 同样作数。授予日前已离职、身故或丧失资格的人不得获授，也不得受让他人的权益。其余情形依据公司的确认。",
    "Independent directors are barred. Supervisors were barred until 2025-03-27 and warn since. Holders of 5%, controllers and their close family are barred on the main boards; elsewhere they need a key post and a reason. Foreign staff need a key post. Outside directors of a state-controlled company warn. A title counts as much as role or majorHolder. Nobody receives a grant, or another's rights, after leaving, dying or becoming barred. The rest rests on the company's declaration.",
  ),
  law: [
    GRANTEE_BARS,
    SUPERVISORS_BARRED,
    FOREIGNERS_ABROAD,
    ...new Set(Object.values(MAJOR_HOLDERS_ALLOWED)),
    STATE_GRANTEES,
    ESOP_PARTICIPANTS,
  ],
  check(context) {
    const { plan, announced } = context;
    const say = under(inForce(isEsop(plan) ? ESOP_PARTICIPANTS : GRANTEE_BARS, announced));
    const complaints = [
      ...declared(plan, say, "granteesEligible", {
        when: [false],
        status: "fail",
        message: text(
          "公司确认有人不符合参与资格。请将其移出名单。",
          "The company declares that someone is not eligible. Take them off the list.",
        ),
      }),
      ...grantsOf(plan).flatMap((grant) => {
        const date = (grant.reserve && grant.granted) || announced;
        const named = [...everyoneIn(plan, grant), ...describedOtherwise(grant)];
        return [
          ...[...grant.allocation.filter(isGroup), ...named].flatMap((row) => judgePosts(plan, row, date)),
          ...(isEsop(plan) ? [] : named).flatMap((row) => [
            ...judgeMajorHolder(plan, row, date),
            ...judgeForeigner(plan, row, date),
          ]),
        ];
      }),
      ...judgeLeavers(context),
      ...judgeRecipients(context),
    ];
    return unlessAny(
      complaints,
      say.pass(
        ["declarations", "granteesEligible"],
        text(
          "名单中未见不得参与的身份，公司亦已确认各人符合资格。",
          "No barred post is on the list, and the company declares that everyone is eligible.",
        ),
      ),
    );
  },
});

/** The table is what the draft prints, so its rows count wherever they say something that the roster does not. */
function describedOtherwise({ allocation, holders, roster }: Grant): Holder[] {
  if (!roster) return [];
  const listed = new Map(holders.map((row) => [row.id, row]));
  return allocation.filter(
    (row): row is Holder =>
      !isGroup(row) &&
      DESCRIPTION.some((field) => row[field] !== undefined && row[field] !== listed.get(row.id)?.[field]),
  );
}

function judgePosts(plan: Plan, row: Holder | Group, date: Day): Verdict[] {
  const inGroup = postsIn(row.group ?? "");
  const posts = {
    role: [row.role],
    title: isGroup(row) ? [] : postsIn(row.title ?? ""),
    // A class that lists several posts does not say which of them one person holds.
    group: isGroup(row) || inGroup.length === 1 ? inGroup : [],
  };
  const holds = (role: Role): Path | undefined => {
    const [field] = Object.entries(posts).find(([, named]) => named.includes(role)) ?? [];
    return field ? [...row.path, field] : undefined;
  };
  const [independent, supervisor, outside] = [
    holds("independent-director"),
    holds("supervisor"),
    holds("outside-director"),
  ];
  if (!independent && !supervisor && !outside) return [];
  const { zh, en } = isGroup(row) ? text(`“${row.group}”`, `"${row.group}"`) : personLabel(row);
  if (isEsop(plan)) {
    return independent
      ? [
          under(inForce(ESOP_PARTICIPANTS, date)).warn(
            independent,
            text(`${zh}是独立董事，不是公司员工。`, `${en} is an independent director, not an employee.`),
          ),
        ]
      : [];
  }
  if (independent)
    return [
      under(inForce(GRANTEE_BARS, date)).fail(
        independent,
        text(`${zh}是独立董事，不得成为激励对象。`, `${en} is an independent director and may not take part.`),
      ),
    ];
  if (supervisor) {
    const barred = inForce(SUPERVISORS_BARRED, date);
    if (barred.value)
      return [
        under(barred).fail(
          supervisor,
          text(`${zh}是监事，不得成为激励对象。`, `${en} is a supervisor and may not take part.`),
        ),
      ];
    return [
      under(barred).warn(
        supervisor,
        text(
          `${zh}是监事。现行条文已不再列举监事，请核实其监督职责是否与参与相冲突。`,
          `${en} is a supervisor. The text no longer names supervisors; check that the post does not conflict.`,
        ),
      ),
    ];
  }
  if (!outside || !isStateControlled(plan)) return [];
  return [
    under(inForce(STATE_GRANTEES, date)).warn(
      outside,
      text(
        `${zh}是外部董事，国有控股公司原则上不得向其授予。`,
        `${en} is an outside director, whom a state-controlled company does not as a rule include.`,
      ),
    ),
  ];
}

/** A post counts whichever of the person's rows shows it. */
function hasKeyPost(plan: Plan, holder: Holder): boolean {
  const rows = [holder, ...(peopleOf(plan).withId(holder.id)?.rows ?? [])];
  return rows.some((row) => KEY_ROLES.includes(row.role) || isDirectorOrOfficer(row));
}

function judgeMajorHolder(plan: Plan, holder: Holder, date: Day): Verdict[] {
  if (!isMajorHolder(holder)) return [];
  const allowed = inForce(MAJOR_HOLDERS_ALLOWED[plan.company.board], date);
  const at = [...holder.path, holder.majorHolder ? "majorHolder" : "title"];
  const { zh, en } = personLabel(holder);
  const message = (more: string, moreEn: string): Text =>
    text(
      `${zh}是持股 5% 以上的股东、实际控制人或其配偶、父母、子女，${more}。`,
      `${en} is a 5% holder, a controller or their close family, and ${moreEn}.`,
    );
  if (!allowed.value) return [under(allowed).fail(at, message("不得成为激励对象", "may not take part"))];
  if (!hasKeyPost(plan, holder))
    return [
      under(allowed).fail(
        at,
        message(
          "须担任董事、高级管理人员或核心人员才可参与",
          "may take part only as a director, an officer or core staff",
        ),
      ),
    ];
  if (plan.wording?.majorHolderRationale) return [];
  return [
    under(allowed).warn(
      at,
      message(
        "计划须说明其参与的必要性和合理性（wording.majorHolderRationale）",
        "the plan must say why that is necessary and reasonable (wording.majorHolderRationale)",
      ),
    ),
  ];
}

function judgeForeigner(plan: Plan, holder: Holder, date: Day): Verdict[] {
  if (!isForeign(holder)) return [];
  const abroad = inForce(FOREIGNERS_ABROAD, date);
  const at = [...holder.path, "nationality"];
  const { zh, en } = personLabel(holder);
  if (!hasKeyPost(plan, holder))
    return [
      under(abroad).warn(
        at,
        text(
          `${zh}是境外人士，须担任董事、高级管理人员或核心人员。`,
          `${en} is not a mainland national and must be a director, an officer or core staff.`,
        ),
      ),
    ];
  return abroad.value
    ? []
    : [
        under(abroad).warn(
          at,
          text(
            `${zh}是境外人士，按当时的规定须在境内工作，请核实。`,
            `${en} is not a mainland national and, under the law of the time, had to work in the mainland. Confirm it.`,
          ),
        ),
      ];
}
