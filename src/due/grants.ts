import { ESOP_PURCHASE_MONTHS, onBoard } from "../law/esop.ts";
import { CONDITIONS_NOTICE, ESOP_PURCHASE_NOTICE, ESOP_TRANSFER_NOTICE, RESULT_NOTICE } from "../law/filings.ts";
import { GRANT_DAYS, RESERVE_MONTHS } from "../law/measures.ts";
import { inForce } from "../law/provision.ts";
import { THE_PLAN } from "../law/sources.ts";
import { type Text, text } from "../messages/text.ts";
import { firstGrantsOf, grantedOn, grantsOf, isEsop } from "../plan/grants.ts";
import type { Grant, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { lastDaysToGrant } from "../rules/procedure/deferral.ts";
import { terminationOf } from "../rules/terminations.ts";
import {
  buysOnMarket,
  grantDeadline,
  purchaseDeadline,
  reserveDeadline,
  statutoryReserveDeadline,
} from "../timeline/deadlines.ts";
import { addDays, addMonths, type Day, latest } from "../values/day.ts";
import { type Duty, idsOf, inField, tradingDaysAfter } from "./duty.ts";

const UNDATED_REPORT = text(
  "计划另以定期报告为限（grantBy），而 disclosures 中尚无其日期",
  "the plan also sets a report as the limit (grantBy), and disclosures has no date for it",
);

/** From the meeting to each grant's registration. */
export function grantDuties(plan: Plan, asOf: Day): Duty[] {
  const isEnded = (grant: Grant): boolean => (terminationOf(plan, grant)?.date ?? addDays(asOf, 1)) <= asOf;
  const going = grantsOf(plan).filter((grant) => !isEnded(grant));
  return [
    ...going.flatMap((grant) => [
      ...(grant.reserve ? reserveDuties(plan, grant, asOf) : firstGrantDuties(plan, grant)),
      ...holderDuties(plan, grant),
    ]),
    ...grantsOf(plan).flatMap((grant) => notices(plan, grant)),
    ...(going.length > 0 ? purchaseNotices(plan, asOf) : []),
  ];
}

function about(plan: Plan, grant: Grant, zh: string, en: string): Pick<Duty, "of" | "title"> {
  const label = grantLabel(plan, grant);
  return { of: idsOf(grant), title: text(`${label.zh}：${zh}`, `${en}: ${label.en}`) };
}

function filling(grant: Grant, field: "granted" | "registered" | "lapsed"): Pick<Duty, "recorded" | "recording"> {
  return { recorded: grant[field], recording: inField(...grant.path, field) };
}

function registration(plan: Plan, grant: Grant, when: Pick<Duty, "source" | "from" | "deadline" | "remark">): Duty[] {
  if (grant.award.instrument === "restricted-stock-2") return [];
  const what = isEsop(plan)
    ? about(plan, grant, "完成股票购买或过户", "Buy or transfer the shares")
    : about(plan, grant, "完成登记", "Register");
  return [{ kind: "register", ...what, ...when, ...filling(grant, "registered") }];
}

function firstGrantDuties(plan: Plan, grant: Grant): Duty[] {
  const from = plan.dates?.meeting;
  const day = from ?? plan.plan.announced;
  if (isEsop(plan)) {
    const law = onBoard(ESOP_PURCHASE_MONTHS, plan.company.board);
    const source = buysOnMarket(plan) ? inForce(law, day).citation : THE_PLAN;
    return registration(plan, grant, { source, from, deadline: purchaseDeadline(plan) });
  }
  const when = { source: inForce(GRANT_DAYS, day).citation, from, ...sixtyDays(plan, grant) };
  return [
    { kind: "grant", ...about(plan, grant, "授予", "Grant"), ...when, ...filling(grant, "granted") },
    ...registration(plan, grant, when),
  ];
}

function sixtyDays(plan: Plan, grant: Grant): { deadline?: Day; remark?: Text } {
  const days = grantDeadline(plan);
  if (!days) return {};
  const { limit, undeferred } = lastDaysToGrant(plan, grant, days);
  const remarks: [boolean, Text][] = [
    [limit > undeferred, text("已扣除减持后的暂缓期间", "the deferral after a sale is left out")],
    [
      Boolean(plan.performance?.grantTarget) && !plan.dates?.conditionsMet,
      text(
        "自股东会起算；填写 dates.conditionsMet 后顺延",
        "counted from the meeting until dates.conditionsMet is given",
      ),
    ],
    [!days.tolled, text("未填写 disclosures，未扣除敏感期", "no blackout is left out, since disclosures is not given")],
    [
      limit < (days.tolled ?? limit),
      text(
        `扣除敏感期则至 ${days.tolled}，但能否扣除尚无定论`,
        `${days.tolled} without blackouts, but that is doubtful`,
      ),
    ],
  ];
  return { deadline: limit, remark: remarks.find(([applies]) => applies)?.[1] };
}

function reserveDuties(plan: Plan, grant: Grant, asOf: Day): Duty[] {
  const statutory = statutoryReserveDeadline(plan);
  const own = reserveDeadline(plan, grant);
  const deadline = own ?? statutory;
  const isOwnTerm = isEsop(plan) || deadline !== statutory;
  const source = isOwnTerm ? THE_PLAN : inForce(RESERVE_MONTHS, plan.plan.announced).citation;
  const granted = grantedOn(grant);
  if (grant.lapsed && grant.lapsed <= asOf) return [];
  if (!granted && deadline && deadline < asOf) {
    const what = about(plan, grant, "逾期未授予，公告失效", "Announce that it has lapsed ungranted");
    return [{ kind: "lapse-reserve", ...what, source, deadline, ...filling(grant, "lapsed") }];
  }
  const what = about(plan, grant, "明确对象并授予", "Name the people and grant");
  return [
    {
      kind: "grant-reserve",
      ...what,
      source,
      deadline,
      remark: grant.grantBy && !own ? UNDATED_REPORT : undefined,
      ...filling(grant, "granted"),
      recorded: granted,
    },
    ...(granted ? registration(plan, grant, { source: THE_PLAN, from: granted }) : []),
  ];
}

/** Nothing is registered before it is signed and paid for. */
function holderDuties(plan: Plan, grant: Grant): Duty[] {
  if (grant.lapsed) return [];
  const steps = [
    ["sign", grant.signBy, "收回已签署的协议", "Collect the signed agreements"],
    ["pay", grant.payBy, "收齐认购款", "Collect the payments"],
  ] as const;
  return steps.flatMap(([kind, deadline, zh, en]) =>
    deadline ? [{ kind, ...about(plan, grant, zh, en), source: THE_PLAN, deadline, recorded: grant.registered }] : [],
  );
}

function notices(plan: Plan, grant: Grant): Duty[] {
  const { granted, registered } = grant;
  const duties: (Duty | false | undefined)[] = [
    granted &&
      !isEsop(plan) && {
        kind: "announce-grant",
        ...about(plan, grant, "公告授予", "Announce the grant"),
        ...tradingDaysAfter(plan, granted, inForce(CONDITIONS_NOTICE, granted)),
        step: granted,
      },
    registered && {
      kind: "announce-registration",
      ...(isEsop(plan)
        ? about(plan, grant, "公告购买或过户完成", "Announce the last purchase or transfer")
        : about(plan, grant, "公告登记结果", "Announce the registration")),
      ...tradingDaysAfter(plan, registered, inForce(isEsop(plan) ? ESOP_TRANSFER_NOTICE : RESULT_NOTICE, registered)),
      step: registered,
    },
  ];
  return duties.filter((duty): duty is Duty => Boolean(duty));
}

/** One for each month of buying so far, and the next. */
function purchaseNotices(plan: Plan, asOf: Day): Duty[] {
  const meeting = plan.dates?.meeting;
  if (!meeting || !buysOnMarket(plan)) return [];
  const { value: months, citation: source } = inForce(ESOP_PURCHASE_NOTICE, meeting);
  const ends = firstGrantsOf(plan).map(({ registered }) => registered ?? purchaseDeadline(plan));
  const end = latest(ends) ?? meeting;
  const duties: Duty[] = [];
  for (let nth = 1; addMonths(meeting, nth * months) < end && addMonths(meeting, (nth - 1) * months) <= asOf; nth++) {
    const title = text(`第 ${nth} 次公告购买进展`, `Announce the purchases so far (notice ${nth})`);
    duties.push({ kind: "announce-purchases", of: [nth], title, source, deadline: addMonths(meeting, nth * months) });
  }
  return duties;
}
