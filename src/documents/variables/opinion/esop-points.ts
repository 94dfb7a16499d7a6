import {
  ESOP_APPROVAL,
  ESOP_CONSULTATION,
  ESOP_CONTENTS,
  ESOP_DISCLOSURE_DAYS,
  ESOP_LOCKUP,
  ESOP_MANAGEMENT,
  ESOP_PARTICIPANTS,
  ESOP_PRINCIPLES,
  ESOP_SOURCES,
  ESOP_TOTAL_CAP,
  onBoard,
} from "../../../law/esop.ts";
import { isStateControlled } from "../../../plan/grants.ts";
import { APPROVAL_RULES, rulesBeyond } from "./draft-points.ts";
import {
  given,
  laterMotionsCarried,
  meetingEvidence,
  type Point,
  reviewerAgrees,
  type Subject,
  signedAfterMeetings,
  when,
} from "./point.ts";

const CONTENTS = "计划的合法合规性";

/** The opinion on an ESOP's draft. Shanghai and ChiNext list different points, and it covers both lists. */
export function esopPoints(subject: Subject): Point[] {
  const { plan, record } = subject;
  const { board } = plan.company;
  const points: Point[] = [
    {
      id: "company",
      title: "实施员工持股计划的主体资格",
      claim: "公司是依法设立并有效存续的上市公司，可以实施员工持股计划",
      law: [],
      facts: ["goodStanding"],
      evidence: ["营业执照、现行章程，以及企业信用信息公示系统的查询记录"],
    },
    {
      id: "principles",
      under: CONTENTS,
      title: "基本原则",
      claim: "员工自愿参加并自担风险，未见利用计划进行内幕交易或操纵市场的情形",
      law: ESOP_PRINCIPLES,
      facts: ["voluntary", "noInsiderDealing"],
      evidence: ["员工的认购意向书和声明", "内幕信息知情人登记表和买卖股票的查询结果"],
    },
    {
      id: "holders",
      under: CONTENTS,
      title: "参加对象",
      claim: "参加对象均为公司或其子公司的员工",
      law: [ESOP_PARTICIPANTS],
      rules: ["grantee-eligibility"],
      facts: ["granteesEligible"],
      evidence: ["参加对象名单、劳动或聘用合同和社会保险缴纳记录"],
    },
    {
      id: "sources",
      under: CONTENTS,
      title: "资金和股票的来源",
      claim: "资金和股票的来源合法",
      law: [ESOP_SOURCES],
      rules: ["financial-assistance"],
      ifRaised: ["treasury-shares", "par-value", "stated-price-floor", "price-file", "esop-explanations"],
      facts: ["lawfulFunds"],
      checks: [given(plan.esop?.funding, "资金来源", ["esop", "funding"])],
      evidence: ["员工关于资金来源的声明；有资助、杠杆或兜底安排的，其协议", "股票来自回购的，回购的决议和结果公告"],
    },
    {
      id: "size",
      under: CONTENTS,
      title: "持股期限和规模",
      claim: "持股期限、全部计划的持股总量和单个员工的持股数量均在允许的范围内",
      law: [ESOP_LOCKUP, ESOP_TOTAL_CAP],
      rules: ["esop-lockup", "total-cap", "individual-cap"],
      ifRaised: ["allocation-sum", "other-plans"],
      evidence: ["登记结算机构出具的股本结构表", "其他存续的员工持股计划的持股记录和持有人名册"],
    },
    {
      id: "management",
      under: CONTENTS,
      title: "管理方式",
      claim: "计划已明确管理方和持有人行使权利的方式",
      law: [ESOP_MANAGEMENT],
      facts: ["contentsComplete"],
      checks: [
        given(plan.esop?.manager, "自行管理或受托管理机构", ["esop", "manager"]),
        given(plan.esop?.waivesVoting, "标的股票的表决权由谁行使或是否放弃", ["esop", "waivesVoting"]),
      ],
      evidence: ["员工持股计划管理办法；委托管理的，管理机构的资质和管理协议"],
    },
    ...when<Point>(isStateControlled(plan), {
      id: "state",
      under: CONTENTS,
      title: "国有控股上市公司的特别要求",
      claim: "计划的内容已遵守国资监管的特别要求",
      law: [ESOP_CONTENTS.elsewhere],
      facts: ["stateRulesMet"],
      evidence: ["国资监管机构或财政部门关于员工持股的规定，以及有关批复"],
    }),
    {
      id: "procedure",
      title: "决策和审批程序",
      claim: "公司已履行现阶段应当履行的决策和审批程序",
      law: [ESOP_CONSULTATION.elsewhere, ESOP_DISCLOSURE_DAYS.elsewhere],
      rules: ["board-vote"],
      ifRaised: ["date-order", "esop-consultation", "meeting-vote", ...APPROVAL_RULES],
      facts: ["lawfulMeetings"],
      checks: [
        given(plan.dates?.staffConsultation, "征求员工意见之日", ["dates", "staffConsultation"]),
        ...laterMotionsCarried(subject),
        ...reviewerAgrees(subject),
        ...signedAfterMeetings(subject),
      ],
      evidence: ["职工代表大会的决议", ...meetingEvidence(subject)],
    },
    {
      id: "recusal",
      title: "回避表决的安排",
      claim: "没有应当回避而未回避表决的董事，草案已安排相关股东回避表决",
      law: [onBoard(ESOP_APPROVAL, board)],
      rules: ["board-vote"],
      facts: ["recused", "contentsComplete"],
      evidence: ["董事和股东的关联关系调查表，与参加对象名单和表决票核对"],
    },
    {
      id: "financing",
      title: "公司融资时的参与方式",
      claim: "草案已约定公司融资时计划的参与方式，并交由持有人会议决定",
      law: [ESOP_CONTENTS.elsewhere],
      facts: ["contentsComplete"],
      evidence: ["草案和管理办法中关于参与融资的条款"],
    },
    {
      id: "concert",
      title: "一致行动关系的认定",
      claim: "公司对计划是否构成一致行动关系的认定具有事实依据",
      law: [],
      facts: ["concertPartiesChecked"],
      checks: [
        given(record.statements?.concertParties, "一致行动关系的认定及其理由", [
          ...record.path,
          "statements",
          "concertParties",
        ]),
      ],
      evidence: ["控股股东、实际控制人、董事和高级管理人员的声明", "各期计划管理委员会的名单和表决权安排"],
    },
    {
      id: "disclosure",
      title: "信息披露",
      claim: "公司已履行现阶段的信息披露义务",
      law: [onBoard(ESOP_DISCLOSURE_DAYS, board)],
      rules: ["prompt-disclosure"],
      ifRaised: ["legal-opinion"],
      facts: ["disclosed"],
      evidence: ["董事会决议、草案及其摘要和核查意见的公告及披露时间"],
    },
  ];
  const contents: Point = {
    id: "contents",
    under: CONTENTS,
    title: "草案的内容",
    claim: "草案已载明应当载明的各项内容",
    law: [onBoard(ESOP_CONTENTS, board)],
    ifRaised: rulesBeyond(points),
    facts: ["contentsComplete"],
    evidence: ["提交董事会的草案及其摘要，逐项对照法定内容"],
  };
  return points.toSpliced(
    points.findIndex(({ id }) => id === "procedure"),
    0,
    contents,
  );
}
