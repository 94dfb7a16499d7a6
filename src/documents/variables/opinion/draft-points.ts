import { MAJOR_HOLDERS_ALLOWED, TOTAL_CAP } from "../../../law/boards.ts";
import {
  BOARD_RESOLUTION,
  COMMITTEE_REVIEWS,
  COMPANY_BARS,
  CONDITIONS,
  DISCLOSURE_DAYS,
  GRANTEE_BARS,
  INDICATORS,
  INDIVIDUAL_CAP,
  LONGEST_TERM,
  NO_ASSISTANCE,
  NO_HARM,
  OPTION,
  PLAN_CONTENTS,
  RESERVE_CAP,
  SELF_PRICING,
  SHARE_SOURCES,
  STATE_RULES_APPLY,
  STOCK,
} from "../../../law/measures.ts";
import { isStateControlled, reservesOf } from "../../../plan/grants.ts";
import { isMajorHolder } from "../../../plan/people.ts";
import { RULES, SUBJECTS } from "../../../rules/list.ts";
import {
  laterMotionsCarried,
  meetingEvidence,
  type Point,
  reviewerAgrees,
  type Subject,
  signedAfterMeetings,
  when,
} from "./point.ts";

const CONTENTS = "计划的内容";

const idsOf = (subject: string): string[] =>
  SUBJECTS.filter((each) => each.subject.en === subject).flatMap(({ rules }) => rules.map(({ id }) => id));

/** What comes between the board's meeting and the shareholders'. */
export const APPROVAL_RULES = ["cooling-off", "publicity-period", "list-review", "meeting-notice", "soe-approval"];

/** The rules on what a plan's terms may be. */
export const TERMS_RULES = [
  ...["Size", "Price", "Eligibility", "Schedule and conditions"].flatMap(idsOf),
  ...RULES.map(({ id }) => id).filter((id) => /^(soe|esop)-/.test(id) && !APPROVAL_RULES.includes(id)),
];

/** So that a rule which no point names, such as a new one, still counts. A likely slip is no question of law. */
export function rulesBeyond(points: readonly Point[]): string[] {
  const named = points.flatMap(({ rules = [], ifRaised = [] }) => [...rules, ...ifRaised]);
  return RULES.map(({ id }) => id).filter((id) => !named.includes(id) && !idsOf("Likely slips").includes(id));
}

/** What the Measures ask of the opinion on a draft, in their order. */
export function draftPoints(subject: Subject): Point[] {
  const { plan } = subject;
  const { board } = plan.company;
  const hasOptions = plan.awards.some(({ instrument }) => instrument === "option");
  const hasStock = plan.awards.some(({ instrument }) => instrument !== "option");
  const limits = [...when(hasStock, STOCK), ...when(hasOptions, OPTION)];
  const hasReserve = reservesOf(plan).length > 0;
  const hasMajorHolder = plan.awards.some(({ grants }) => grants.some(({ holders }) => holders.some(isMajorHolder)));
  const points: Point[] = [
    {
      id: "company",
      title: "实行股权激励的条件",
      claim: "公司依法设立并有效存续，没有不得实行股权激励的情形",
      law: [COMPANY_BARS],
      rules: ["company-eligibility"],
      facts: ["goodStanding", "companyEligible"],
      evidence: [
        "营业执照、现行章程，以及企业信用信息公示系统的查询记录",
        "最近一个会计年度的审计报告和内部控制审计报告",
        "最近36个月的利润分配决议、实施公告和有关的公开承诺",
      ],
    },
    {
      id: "contents",
      under: CONTENTS,
      title: "草案载明的事项",
      claim: "草案已载明应当载明的各项内容",
      law: [PLAN_CONTENTS],
      facts: ["contentsComplete"],
      evidence: ["提交董事会的草案及其摘要，逐项对照法定内容"],
    },
    {
      id: "size",
      under: CONTENTS,
      title: "股票的来源和数量",
      claim: `标的股票的来源合法，授予总量${hasReserve ? "、预留比例" : ""}和个人获授数量均在允许的范围内`,
      law: [SHARE_SOURCES, INDIVIDUAL_CAP, ...when(hasReserve, RESERVE_CAP), TOTAL_CAP[board]],
      rules: ["total-cap", "individual-cap", ...when(hasReserve, "reserve-cap")],
      ifRaised: [...idsOf("Size"), "share-source", "instrument-available"],
      evidence: [
        "登记结算机构出具的股本结构表",
        "其他有效期内计划的草案、名册和历次实施公告",
        ...when(
          plan.awards.some(({ sources }) => sources.includes("buyback")),
          "股份回购的决议、结果公告和回购专用账户的持股记录",
        ),
      ],
    },
    {
      id: "schedule",
      under: CONTENTS,
      title: "有效期和分期安排",
      claim: "有效期、首次行使权益前的间隔以及各期的时限和比例均在允许的范围内",
      law: [LONGEST_TERM, ...limits.flatMap(({ firstWait, trancheShare }) => [firstWait, trancheShare])],
      rules: ["plan-term", "tranche-sum", "first-wait", "tranche-length", "tranche-share"],
      ifRaised: ["tranche-overlap", "registration-wait", "reserve-term"],
      evidence: ["草案中关于有效期、分期安排和禁售的条款"],
    },
    {
      id: "price",
      under: CONTENTS,
      title: "价格及其确定方法",
      claim: "价格不低于股票票面金额和法定的定价基准",
      law: [
        ...limits.map(({ priceFloor }) => priceFloor),
        ...when(
          plan.awards.some(({ pricing }) => pricing?.selfSet),
          SELF_PRICING,
        ),
      ],
      rules: ["price-floor", "par-value"],
      ifRaised: ["price-file", "every-average", "stated-price-floor", "pricing-explanation"],
      evidence: ["草案公告前各区间的股票交易总额和交易总量，据以复算均价", "自主定价的，定价说明和独立财务顾问报告"],
    },
    {
      id: "targets",
      under: CONTENTS,
      title: "获授和行使权益的条件",
      claim: "各期均已设立行使权益的条件，考核指标的设置已有说明",
      law: [CONDITIONS, INDICATORS],
      rules: ["tranche-conditions"],
      ifRaised: ["individual-conditions", "peer-count", "assessed-year"],
      facts: ["targetsReasonable"],
      evidence: ["实施考核管理办法，以及设定指标所依据的历史业绩和同行业数据", "前期计划的考核指标"],
    },
    ...when<Point>(isStateControlled(plan), {
      id: "state",
      under: CONTENTS,
      title: "国有控股上市公司的特别要求",
      claim: "计划的内容已遵守国资监管的特别要求",
      law: [STATE_RULES_APPLY],
      rules: ["soe-governance"],
      ifRaised: TERMS_RULES.filter((id) => id.startsWith("soe-")),
      facts: ["stateRulesMet"],
      evidence: ["董事会和薪酬委员会的组成名单", "所在地方和所属集团的股权激励规定", "报送国资监管机构的申请文件"],
    }),
    {
      id: "procedure",
      title: "拟订、审议和公示程序",
      claim: "公司已履行现阶段应当履行的拟订和审议程序",
      law: [BOARD_RESOLUTION, COMMITTEE_REVIEWS],
      rules: ["board-vote"],
      ifRaised: ["date-order", "meeting-vote", ...APPROVAL_RULES],
      facts: ["lawfulMeetings"],
      checks: [...laterMotionsCarried(subject), ...reviewerAgrees(subject), ...signedAfterMeetings(subject)],
      evidence: [...meetingEvidence(subject), "最近3个月内有无计划被终止或否决的公告"],
    },
    {
      id: "grantees",
      title: "激励对象的确定",
      claim: "激励对象均在允许的范围之内，没有不得成为激励对象的情形",
      law: [GRANTEE_BARS, ...when(hasMajorHolder, MAJOR_HOLDERS_ALLOWED[board])],
      rules: ["grantee-eligibility"],
      ifRaised: ["named-grantees"],
      facts: ["granteesEligible"],
      evidence: [
        "激励对象名单、劳动或聘用合同和社会保险缴纳记录",
        "各人的书面声明，以及证监会、交易所的处罚和监管记录查询结果",
        "持股5%以上股东、实际控制人及其配偶、父母、子女的名单",
      ],
    },
    {
      id: "disclosure",
      title: "信息披露",
      claim: "公司已履行现阶段的信息披露义务",
      law: [DISCLOSURE_DAYS],
      rules: ["prompt-disclosure"],
      ifRaised: ["legal-opinion"],
      facts: ["disclosed"],
      evidence: ["董事会决议、草案及其摘要和核查意见的公告及披露时间"],
    },
    {
      id: "assistance",
      title: "财务资助",
      claim: "公司没有为激励对象提供财务资助，激励对象的资金来源合法",
      law: [NO_ASSISTANCE],
      rules: ["financial-assistance"],
      facts: ["lawfulFunds"],
      evidence: ["公司不提供资助的书面承诺，以及与激励对象的往来款明细", "激励对象关于资金来源的声明"],
    },
  ];
  return [
    ...points,
    {
      id: "harm",
      title: "对公司及全体股东利益的影响",
      claim: "计划没有明显损害公司及全体股东利益或者违反有关法律、行政法规的情形",
      law: [NO_HARM],
      ifRaised: rulesBeyond(points),
      facts: ["noHarm"],
      restsOnOthers: true,
      evidence: ["核查机构的意见；聘有独立财务顾问的，其报告"],
    },
    {
      id: "recusal",
      title: "关联董事的回避",
      claim: "董事会审议草案时，没有应当回避而未回避表决的董事",
      law: [BOARD_RESOLUTION],
      rules: ["board-vote"],
      facts: ["recused"],
      evidence: ["董事的关联关系调查表，与激励对象名单和表决票核对"],
    },
  ];
}
