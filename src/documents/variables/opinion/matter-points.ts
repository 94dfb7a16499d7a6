import {
  ADJUSTMENT,
  CANCELLING_OPTIONS,
  EXERCISE_CONDITIONS,
  GRANT_CONDITIONS,
  GRANT_DAYS,
  GRANTEE_BARS,
  INSTALMENTS,
  NO_DEALING,
  REPURCHASE_CEILING,
  REPURCHASE_PROPOSAL,
  RESERVE_MONTHS,
  TRADING_DAYS,
} from "../../../law/measures.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { formatPath } from "../../../messages/problem.ts";
import { grantTargetOf } from "../../../plan/conditions.ts";
import { isEsop, isPaidUp } from "../../../plan/grants.ts";
import { namesEveryone } from "../../../plan/people.ts";
import { grantIn } from "../../../plan/versions.ts";
import { windowsOf } from "../../../timeline/windows.ts";
import { chineseNumeral } from "../../../values/chinese.ts";
import { yuan } from "../../../values/format.ts";
import { instrumentVariables, partName } from "../common.ts";
import { type Check, given, type Point, type Subject, when } from "./point.ts";

export function endsPlan({ event }: Matter): boolean {
  return event?.type === "termination" && event.year === undefined;
}

/** Whether rights end with no repurchase, or a tranche is called off. */
export function cancels(matter: Matter): boolean {
  if (matter.kind === "termination") return !endsPlan(matter);
  return !isPaidUp(matter.award.instrument) && ofKind(matter.entries, "lost").some(({ wasGranted }) => wasGranted);
}

/** The points on what is done under the plan's own terms. */
export function matterPoints(subject: Subject): Point[] {
  const of = (kind: Matter["kind"]): Matter[] => subject.matters.filter((matter) => matter.kind === kind);
  const parts = [
    [of("adjustment"), adjustment],
    [of("grant"), grant],
    [of("assessment"), assessment],
    [subject.matters.filter(cancels), cancellation],
    [of("repurchase"), repurchase],
  ] as const;
  return parts.flatMap(([about, pointsOn]) =>
    about.length > 0 ? pointsOn(subject, about).map((point) => ({ ...point, about, citesPlan: true })) : [],
  );
}

/** 授予日, or with options too 授权日、授予日. */
function wordFor(subject: Subject, about: readonly Matter[], word: "grantDay" | "act" | "name" | "disposal"): string {
  return [...new Set(about.map(({ award }) => instrumentVariables(subject.context, award).terms[word]))].join("、");
}

/** Figures that leave people out support no conclusion. */
function rosters({ ledger }: Subject, about: readonly Matter[]): Check[] {
  return about
    .flatMap(({ award, date }) => award.grants.filter((each) => ledger().isGranted(each, date) && !namesEveryone(each)))
    .map(({ path }) => given(undefined, "全体人员的名册", [...path, "roster"]));
}

function adjustment({ plan }: Subject): Point[] {
  return [
    {
      id: "adjustment",
      title: "调整的事由、方法和结果",
      claim: "本次调整的事由属实，调整的方法和结果与计划的约定一致",
      law: when(!isEsop(plan), ADJUSTMENT),
      rules: ["event-possible"],
      ifRaised: ["par-value", "per-share-figures"],
      facts: ["sourcesChecked"],
      evidence: ["权益分派、配股或缩股的决议和实施公告", "草案中的调整公式和公司章程，据以复算"],
    },
  ];
}

function grant(subject: Subject, about: readonly Matter[]): Point[] {
  const [hasFirst, hasReserve] = [false, true].map((is) => about.some((each) => Boolean(each.grant?.reserve) === is));
  const hasStock = about.some(({ award }) => award.instrument !== "option");
  const hasTarget = hasFirst && grantTargetOf(subject.plan) !== undefined;
  const day = wordFor(subject, about, "grantDay");
  return [
    {
      id: "grant-day",
      title: day,
      claim: `${day}为交易日，在规定的期限之内${hasStock ? "，且不在不得授予的期间" : ""}`,
      law: [
        TRADING_DAYS,
        ...when(hasFirst, GRANT_DAYS),
        ...when(hasReserve, RESERVE_MONTHS),
        ...when(hasStock, NO_DEALING),
      ],
      rules: ["grant-trading-day", ...when(hasReserve, "reserve-deadline"), ...when(hasStock, "grant-blackout")],
      recites: ["grant-trading-day", "grant-deadline", "reserve-deadline", "grant-blackout"],
      ifRaised: ["grant-deadline", "date-order", "plan-term", "short-swing", "soe-blackout", "soe-grant-interval"],
      evidence: [
        "交易所的休市安排、定期报告的预约披露日和重大事项的进程备忘录",
        "获授的董事、高级管理人员此前6个月买卖股票的查询结果",
      ],
    },
    {
      id: "grant-terms",
      title: "授予的对象、数量和价格",
      claim: "本次授予的对象、数量和价格均在经批准的计划范围之内",
      law: [GRANTEE_BARS, ...when(hasReserve, INSTALMENTS)],
      rules: ["grantee-eligibility", "individual-cap", "price-floor", "par-value"],
      ifRaised: [
        "approved-price",
        "stated-price-floor",
        "allocation-sum",
        "shared-reserve",
        "reserve-schedule",
        "event-possible",
        "soe-major-holders",
        "soe-price",
        "soe-reserve",
      ],
      facts: ["granteesEligible", "sourcesChecked"],
      evidence: ["授予日的名单，与经公示和批准的名单逐人核对", "放弃或离职人员的书面确认"],
    },
    {
      id: "grant-conditions",
      title: "授予条件",
      claim: "本次授予的条件已经成就",
      law: [GRANT_CONDITIONS],
      rules: ["company-eligibility", "grantee-eligibility", ...when(hasTarget, "grant-conditions")],
      facts: ["companyEligible", "granteesEligible"],
      evidence: [...ELIGIBILITY_EVIDENCE, ...when(hasTarget, "授予业绩条件所涉年度的审计报告和同行业数据")],
    },
  ];
}

const ELIGIBILITY_EVIDENCE = [
  "最近一个会计年度的审计报告、内部控制审计报告，以及最近36个月的利润分配公告",
  "各人的在职证明和声明，以及证监会、交易所的处罚和监管记录查询结果",
];

function assessment(subject: Subject, about: readonly Matter[]): Point[] {
  const { plan, ledger, issued } = subject;
  const tranches = about.flatMap(({ event, award, entries }) =>
    ledger()
      .assessments.filter((each) => each.event === event && each.grant.award === award)
      .map(({ grant: part, tranche }) => {
        const { name, period, act, wait } = instrumentVariables(subject.context, award).terms;
        const passed = ofKind(entries, "assessed").filter(
          (entry) => entry.account.grant === part && entry.tranche === tranche && entry.vested > 0,
        );
        const people = new Set(passed.map(({ account }) => account.holder.id)).size;
        const opens = windowsOf(plan, grantIn(plan, part))[tranche]?.opens;
        const which = `${award.grants.length > 1 ? `${partName(subject.context, part)}的` : ""}${name}`;
        const conditions = `${which}第${chineseNumeral(tranche + 1)}个${period}的${act}条件`;
        const proviso = opens && opens <= issued ? "" : `除须待${wait}届满外，`;
        return {
          isMet: people > 0,
          claim:
            people > 0
              ? `${proviso}${people}名激励对象所获${conditions}已经成就`
              : `${conditions}未成就，本期不予办理${act}`,
        };
      }),
  );
  const isMet = tranches.some((tranche) => tranche.isMet);
  return when<Point>(tranches.length > 0, {
    id: "conditions",
    title: `${wordFor(subject, about, "act")}条件`,
    claim: tranches.map(({ claim }) => claim).join("；"),
    law: [EXERCISE_CONDITIONS],
    rules: ["event-possible", ...when(isMet, "company-eligibility")],
    ifRaised: ["exercise-eligibility", "result-scale"],
    facts: [
      "sourcesChecked",
      ...when(isMet, "companyEligible" as const, "granteesEligible" as const),
      ...when(isMet && plan.wording?.extraConditions, "extraConditionsMet" as const),
    ],
    checks: [
      ...rosters(subject, about),
      ...when(isMet && plan.events.some((event) => event.type === "termination" && event.companyIneligible), {
        state: "breach",
        text: "公司已出现不得实行股权激励的情形",
        field: "events",
      } as const),
    ],
    evidence: [
      "考核年度的审计报告和指标计算表；有对标要求的，同行业数据",
      "经核查机构确认的个人考核结果",
      ...when(isMet, ...ELIGIBILITY_EVIDENCE),
    ],
  });
}

const GROUNDS_EVIDENCE = "离职或异动的证明、考核结果等据以认定原因的材料";

function cancellation(subject: Subject, about: readonly Matter[]): Point[] {
  const what = `${wordFor(subject, about, "name")}${wordFor(subject, about, "disposal")}`;
  return [
    {
      id: "cancellation",
      title: `部分${what}`,
      claim: `本次${what}的原因属实，数量与计划的约定一致`,
      law: when(
        about.some(({ award }) => award.instrument === "option"),
        CANCELLING_OPTIONS,
      ),
      rules: ["event-possible"],
      facts: ["sourcesChecked"],
      checks: rosters(subject, about),
      evidence: [GROUNDS_EVIDENCE, "各人获授和已行使权益的明细"],
    },
  ];
}

function repurchase(subject: Subject, about: readonly Matter[]): Point[] {
  const { path, statements } = subject.record;
  return [
    {
      id: "repurchase",
      title: "回购注销的原因、数量、价格和资金",
      claim: "本次回购注销的原因属实，数量和价格有计划的约定为据，价格未超过法定上限",
      law: [REPURCHASE_CEILING, REPURCHASE_PROPOSAL],
      rules: ["event-possible", "repurchase-price"],
      ifRaised: ["soe-repurchase"],
      facts: ["sourcesChecked"],
      checks: [
        given(statements?.repurchaseFunds, "回购资金的来源", [...path, "statements", "repurchaseFunds"]),
        ...rosters(subject, about),
        ...about.flatMap(departuresFromPlanPrice),
      ],
      evidence: [
        GROUNDS_EVIDENCE,
        "授予登记的证明和历次权益分派的实施公告，据以复算数量和价格",
        "加计利息的，所用利率的依据；登记结算机构出具的股本结构表",
      ],
    },
  ];
}

/** The rules hold a resolved price against the law's ceiling only. */
function departuresFromPlanPrice({ entries, event }: Matter): Check[] {
  const other = ofKind(entries, "bought-back").find(({ price, working }) => !price.eq(working.price));
  if (!other) return [];
  const text = `董事会决议的回购价格为每股${yuan(other.price)}元，而按计划计算为每股${yuan(other.working.price)}元`;
  return [{ state: "doubt", text, field: formatPath([...(event?.path ?? []), "price"]) }];
}
