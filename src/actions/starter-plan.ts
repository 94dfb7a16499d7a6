import { isPaidUp } from "../plan/grants.ts";
import type { Board, Instrument } from "../plan/model.ts";
import { type Row, usualTerms } from "./usual-terms.ts";

export interface StarterOptions {
  instrument: Instrument;
  board: Board;
  /** Where an editor finds the schema, from the plan file. */
  schema: string;
  roster: string;
}

/** Excel reads a CSV file as UTF-8 only if it starts with this mark. */
export const STARTER_ROSTER =
  "\ufeff工号,姓名,职务,身份,类别,获授数量\r\nE001,员工甲,董事、总经理,董事,,200000\r\nE002,员工乙,研发经理,核心员工,核心骨干,150000\r\nE003,员工丙,销售经理,核心员工,核心骨干,50000\r\n";

const CODES: Record<Board, string> = {
  "sse-main": "609999",
  "szse-main": "009999",
  star: "688999",
  chinext: "309999",
  bse: "920999",
};

function inline(row: Row = {}): string {
  const fields = Object.entries(row).map(([name, value]) => `${name}: ${value}`);
  return `{ ${fields.join(", ")} }`;
}

function list(rows: readonly Row[], indent: number): string {
  return rows.map((row) => `${" ".repeat(indent)}- ${inline(row)}`).join("\n");
}

/** A commented plan with invented figures. What only the company can confirm is left empty, so that it cannot pass unseen. */
export function starterPlan({ instrument, board, schema, roster }: StarterOptions): string {
  const esop = instrument === "esop";
  const paidUp = isPaidUp(instrument);
  const only = (condition: boolean, lines: string): string => (condition ? lines : "");
  const usual = usualTerms({ instrument, year: 2026, firstAssessed: 2026 });
  const leavers = Object.entries(usual.leavers).map(([reason, terms]) => `  ${reason}: ${inline(terms)}`);
  return `# yaml-language-server: $schema=${schema}
# 下面的公司、人员和数字都是虚构的，请逐项改成实际情况。留空的字段视为尚未提供。
# 数量可以写 300万，比例写 30% 或 1/3，日期写 2026-06-30。冒号用半角，其后留一个空格。
format: 1

company:
  name: 示例科技股份有限公司
  shortName: 示例科技
  code: "${CODES[board]}"
  board: ${board} # sse-main、szse-main、star、chinext、bse
  ownership: private # private 非国有，local-state 地方国有，central-state 中央企业
  shareCapital: 1亿 # 草案公告时的股本总额
  parValue: 1.00
  address: # 住所，印在协议上
  legalRepresentative: # 法定代表人

plan:
  title: ${esop ? "第一期员工持股计划" : usual.title}
  announced: 2026-06-10 # 草案公告日，决定适用哪一天的法规
  termMonths: ${usual.termMonths} # ${esop ? "存续期" : "有效期"}
  averages: { 1: 16.10, 20: 15.00 } # 公告前 1 个和 20、60 或 120 个交易日的均价
  changeOfControl: # 控制权变更时：continue 照常，board-decides 由董事会决定，terminate 终止

# 只有公司才能确认的事项。不填的，检查结果为“缺资料”。
declarations:
${only(
  !esop,
  `  auditOpinion: # 财务报告的审计意见：unqualified、qualified、adverse、disclaimer
  internalControlOpinion: # 内部控制的审计意见，选项同上
  dividendDefault: # 最近 36 个月是否曾未按规定分配利润：true 或 false
`,
)}  financialAssistance: # 是否为参与人提供贷款、担保等资助：true 或 false
  granteesEligible: # 是否已核实各人均符合资格：true 或 false

# 其他仍在有效期内的计划。没有的填 []；有的写成 [{ title: 名称, kind: incentive, quantity: 100万 }]。
otherPlans:

awards:
  - id: main
    instrument: ${instrument}
    sources: [${esop ? "buyback" : "issue"}] # issue 定向发行，buyback 回购${only(esop, "，market 二级市场，placement 非公开发行，gift 赠与")}
    price: ${instrument === "option" ? "16.10" : "8.05"}
    pricing: { window: 20${only(esop, ", ratio: 50%")} } # 选用哪一个长期均价${only(esop, "，以及计划自定的下限比例")}
    grants:
      - id: first
        quantity: 40万
        granted: # 授予日，确定后再填
${only(
  instrument !== "restricted-stock-2",
  `        registered: # ${esop ? "公告最后一笔股票过户之日" : "授予登记完成日"}
`,
)}        signBy: # 交回协议的最后一天
${only(
  paidUp,
  `        payBy: # 缴款的最后一天
`,
)}        roster: ${roster} # 全体人员，也可以是 Excel 文件
        allocation: # 草案中印出的分配表，须与名册一致；删去则按名册自动汇总
          - { id: E001, name: 员工甲, title: 董事、总经理, role: director, quantity: 20万 }
          - { group: 核心骨干, people: 2, quantity: 20万 }
        tranches: # 起始月数${only(!esop, "、截止月数")}、比例、考核年度
${list(usual.tranches, 10)}
        estimate: # 股份支付费用的测算参数
          date: 2026-07 # 假设的授予月份
          spot: 16.20 # 测算基准日的收盘价
${only(
  !paidUp,
  `          volatility: [20%, 21%, 22%] # 每期一个，或只写一个
          rate: [1.50%, 2.10%, 2.75%] # 无风险利率
`,
)}${only(
  !esop,
  `      - id: reserve # 不设预留的，删去这一项
        reserve: true
        quantity: 10万 # 不得超过总量的 20%
        tranches:
${list(usual.reserveTranches, 10)}
`,
)}
performance:
  metrics:
    revenue: { name: 营业收入, unit: 元 }
  targets: # 每个考核年度一个条件；多个条件用 all 或 any 组合
    2026: { metric: revenue, growthOver: 2025, atLeast: 10% }
    2027: { metric: revenue, growthOver: 2025, atLeast: 20% }
    2028: { metric: revenue, growthOver: 2025, atLeast: 30% }
  ratings:
${list(usual.ratings, 4)}
${only(
  paidUp,
  `
# 未达标部分的价格：grant 原价，grant-plus-interest 加利息，lower-of-grant-and-market 与市价孰低。
shortfall: ${inline(usual.shortfall)}
`,
)}
# 人员异动：forfeit 失效，continue 照常，continue-unrated 照常且免个人考核，committee 由委员会决定。
leavers:
${leavers.join("\n")}

dates: # 确定一项填一项
  board: # 董事会审议日
${only(
  !esop,
  `  publicity: # 名单公示期，写成 { from: 2026-06-11, to: 2026-06-21 }
  listReview: # 名单核查意见披露日
`,
)}  meeting: # 股东会审议日

# 定期报告和重大事件，用于确定敏感期。写成 [{ type: half-year, date: 2026-08-20 }]。
disclosures:

wording: # 公司自己的表述；不填的在文件中留空待补。多段文字在冒号后写 |，再另起一行、缩进书写
  ${esop ? "priceRationale: # 购买价格的合理性说明" : "targetRationale: # 考核指标的科学性和合理性说明"}
${only(
  !paidUp,
  `  valuationBasis: # 波动率、利率等参数的取值依据
`,
)}`;
}
