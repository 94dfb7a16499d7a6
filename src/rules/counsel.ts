import { FEWEST_UNRELATED_DIRECTORS, NOTICE_DAYS, TREASURY_CAP } from "../law/company.ts";
import { SHORT_SWING_MONTHS } from "../law/dealing.ts";
import { GROUP_ANNUAL_REPORT, TAX_REPORT_DAY } from "../law/filings.ts";
import { COMMITTEE_REVIEWS, COOLING_OFF_MONTHS, INDICATORS, INSIDER_CHECK, MAIN_BOARD_CAP } from "../law/measures.ts";
import { inForce, type Law } from "../law/provision.ts";
import { otherPlansOfKind } from "../ledger/other-plans.ts";
import { type Text, text } from "../messages/text.ts";
import { grantTargetOf, isBenchmark, leavesOf } from "../plan/conditions.ts";
import { isEsop } from "../plan/grants.ts";
import type { Plan } from "../plan/model.ts";
import { includesDirectorsOrOfficers } from "../plan/people.ts";
import { isCentralStatePlan, isIncentivePlan, isStatePlan } from "./rule.ts";

/** Something that the law requires and a plan file cannot show. */
export interface CounselItem {
  title: Text;
  question: Text;
  law?: Law<unknown>;
  appliesTo(plan: Plan): boolean;
}

const always = (): boolean => true;

function item(appliesTo: CounselItem["appliesTo"], title: Text, question: Text, law?: Law<unknown>): CounselItem {
  return { appliesTo, title, question, law };
}

const incentiveAnd =
  (more: (plan: Plan) => unknown) =>
  (plan: Plan): boolean =>
    isIncentivePlan(plan) && Boolean(more(plan));

export const COUNSEL_ITEMS: readonly CounselItem[] = [
  item(
    always,
    text("公司确认事项是否属实", "whether the declarations are true"),
    text(
      "审计意见、利润分配、财务资助和各人资格均依据公司的确认，是否已取得底稿？",
      "Audit opinions, dividends, assistance and eligibility rest on the company's word. Is there evidence?",
    ),
  ),
  item(
    always,
    text("均价和披露日是否准确完整", "whether the averages and disclosure dates are right and complete"),
    text(
      "交易均价是否为交易总额除以交易总量？定期报告和重大事件是否已全部列出？",
      "Is each average turnover over volume? Is every report and material event listed?",
    ),
  ),
  item(
    isIncentivePlan,
    text("考核指标是否科学合理", "whether the targets are reasonable"),
    text(
      "指标是否客观、清晰，符合公司实际并有利于提升竞争力？",
      "Are the indicators objective and clear, and do they suit the company?",
    ),
    INDICATORS,
  ),
  item(
    incentiveAnd((plan) => otherPlansOfKind(plan)?.length !== 0),
    text("与前期计划的指标比较", "targets against earlier plans"),
    text(
      "业绩指标低于仍在实施的前期计划的，是否已说明原因？",
      "If the targets are below those of a live earlier plan, are reasons given?",
    ),
    MAIN_BOARD_CAP,
  ),
  item(
    isIncentivePlan,
    text("内幕信息知情人自查", "the insider self-check"),
    text(
      "是否已自查草案公告前 6 个月内的买卖情况，并排除利用或泄露内幕信息者？",
      "Were dealings in the six months before the draft checked, and those who used or leaked the information left out?",
    ),
    INSIDER_CHECK,
  ),
  item(
    always,
    text("回避表决和各方意见", "recusals and opinions"),
    text(
      "关联董事、关联股东是否回避？核查机构是否发表意见？中小股东是否单独计票？",
      "Did related directors and shareholders stand aside? Did the reviewing body give its opinion? Were minority votes counted apart?",
    ),
  ),
  item(
    incentiveAnd((plan) => !inForce(COMMITTEE_REVIEWS, plan.plan.announced).value),
    text("独立董事征集投票权", "proxy solicitation"),
    text(
      "独立董事是否已向全体股东征集委托投票权？",
      "Did the independent directors solicit proxies from all shareholders?",
    ),
  ),
  item(
    (plan) => plan.boardMeeting?.votesFor === undefined,
    text("董事会的出席和表决人数", "the board's quorum and vote"),
    text(
      "未填写 boardMeeting：是否有过半数的非关联董事出席并同意？",
      "boardMeeting is not given. Did more than half of the unrelated directors attend and approve?",
    ),
    FEWEST_UNRELATED_DIRECTORS,
  ),
  item(
    (plan) => !plan.dates?.meetingNotice,
    text("股东会通知期", "notice of the meeting"),
    text(
      "未填写 dates.meetingNotice：是否按期发出会议通知？",
      "dates.meetingNotice is not given. Was notice given in time?",
    ),
    NOTICE_DAYS.extraordinary,
  ),
  item(
    (plan) => !plan.dates?.legalOpinion || !plan.dates.board,
    text("各项披露是否及时", "whether each disclosure was prompt"),
    text(
      "草案、法律意见书和各次决议是否按时披露？",
      "Were the draft, the legal opinion and each resolution published in time?",
    ),
  ),
  item(
    incentiveAnd((plan) => !plan.dates?.lastTermination),
    text("最近 3 个月有无终止的计划", "any plan ended in the last three months"),
    text(
      "未填写 dates.lastTermination：最近 3 个月内是否终止或否决过计划？",
      "dates.lastTermination is not given. Was a plan terminated or rejected in the last three months?",
    ),
    COOLING_OFF_MONTHS,
  ),
  item(
    incentiveAnd(includesDirectorsOrOfficers),
    text("董事、高管的买卖和限售", "dealing by directors and officers"),
    text(
      "未填写 lastSale 的人近期是否减持？每年 25% 的转让限制是否得到遵守？",
      "Has anyone without a lastSale sold shares lately? Is the yearly 25% limit on sales kept?",
    ),
    SHORT_SWING_MONTHS,
  ),
  item(
    (plan) => plan.awards.some(({ sources }) => sources.includes("buyback")),
    text("回购股份的数量和持有期限", "the size and age of the buy-back"),
    text(
      "库存股是否不超过股本的 10%，并在 3 年内转让或注销？",
      "Are treasury shares within 10% of the capital, and transferred or cancelled within three years?",
    ),
    TREASURY_CAP,
  ),
  item(
    incentiveAnd((plan) => ["star", "bse"].includes(plan.company.board)),
    text("本板块现行的定价和认定规则", "this board's current rules on price and core staff"),
    text(
      "科创板现行上市规则和北交所的指引未能对照条文，其对参考价有何要求？北交所的核心员工另须经认定程序。",
      "STAR's current listing rules and Beijing's guideline were not at hand. What do they take as the reference price? Beijing's core staff also need a formal designation.",
    ),
  ),
  item(
    isStatePlan,
    text("地方和集团的国资规定", "local and group state-asset rules"),
    text(
      "国资规则只对照了节选，102号文未见原文。所在省市或集团是否另有收益上限、定价或人员限制？偏离之处是否获批？",
      "The state-asset texts were read in excerpts, and the 2019 notice not at all. Does the province or group add limits on gains, price or people? Is each departure approved?",
    ),
  ),
  item(
    (plan) => plan.wording?.targetAdjustment !== undefined,
    text("调整业绩目标的条款", "the clause that lets targets be reset"),
    text(
      "可以调整的情形是否客观、明确？每次调整是否按变更计划的程序审议并披露？",
      "Are the grounds objective and definite? Is each reset approved and disclosed as an amendment?",
    ),
  ),
  item(
    (plan) => plan.wording?.extraConditions !== undefined,
    text("业绩和个人考核以外的条件", "the conditions beyond targets and ratings"),
    text(
      "台账不核对 wording.extraConditions。每期考核时，这些条件是否均已满足？",
      "The ledger does not test wording.extraConditions. Were they all met at each assessment?",
    ),
  ),
  item(
    (plan) => {
      const target = grantTargetOf(plan);
      return target !== undefined && leavesOf(target).some((leaf) => isBenchmark(leaf.condition));
    },
    text("授予业绩条件中的同行比较", "peer comparisons in the grant target"),
    text(
      "授予前的业绩是否达到了行业平均值或对标企业的分位值？",
      "Did the results before the grant reach the industry mean or the peers' percentile?",
    ),
  ),
  item(
    isCentralStatePlan,
    text("集团人员的参与和向集团报告", "the group's people, and reports to the group"),
    text(
      "名单中是否有中央和国资委党委管理的中央企业负责人？计划终止和年度实施情况是否按期报告集团？",
      "Is any centrally appointed head of the group on the list? Are a termination and each year's progress reported to the group in time?",
    ),
    GROUP_ANNUAL_REPORT,
  ),
  item(
    isIncentivePlan,
    text("向税务机关报告", "the report to the tax office"),
    text(
      "是否在决定实施的次月 15 日内报送《股权激励情况报告表》？",
      "Is the tax office's form on the plan filed by the 15th of the month after the decision?",
    ),
    TAX_REPORT_DAY,
  ),
  item(
    isEsop,
    text("自愿参与和征求员工意见", "voluntary participation and staff consultation"),
    text(
      "是否存在摊派或强行分配？是否已通过职工代表大会等征求意见？资金来源是否合法？",
      "Is anyone made to take part? Were the staff consulted? Is the money lawful?",
    ),
  ),
  item(
    (plan) => plan.events.length > 0,
    text("后续事件的审议和披露", "approval and disclosure of later events"),
    text(
      "每次调整、行使和回购是否履行了审议、法律意见、披露和通知债权人的程序？",
      "Did each adjustment, exercise and repurchase have its resolution, opinion, disclosure and notice to creditors?",
    ),
  ),
];

export function leftToCounsel(plan: Plan): CounselItem[] {
  return COUNSEL_ITEMS.filter(({ appliesTo }) => appliesTo(plan));
}
