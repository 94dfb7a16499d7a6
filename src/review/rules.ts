import { type Text, text } from "../messages/text.ts";

const RULES = [
  {
    id: "draft-percentage",
    title: text("比例复算", "Percentages"),
    description: text(
      "复算各数量占本计划总量、占股本总额的比例，以及价格占交易均价的比例。印出的数字代表其四舍五入前的区间，区间不能相交才报告。未载明股本总额时，以各比例推得的区间相互核对。",
      "Recomputes each share of the plan, of share capital and of an average price. A printed figure stands for the range that rounds to it, and a mismatch is reported only where the ranges cannot meet. Where share capital is not printed, the percentages must agree on one.",
    ),
  },
  {
    id: "draft-sum",
    title: text("合计复算", "Sums"),
    description: text(
      "复算表格的小计与合计、首次授予与预留之和、各激励工具之和以及人数之和。",
      "Recomputes subtotals and totals, the first grant plus the reserve, the sum of the instruments, and head counts.",
    ),
  },
  {
    id: "draft-arithmetic",
    title: text("文中算式", "Arithmetic in the text"),
    description: text(
      "复算文中写明的算式、均价的折扣、大写金额，以及募集资金与股数、价格的关系。",
      "Recomputes sums that the text spells out, discounts on average prices, amounts in capitals, and money raised against shares and price.",
    ),
  },
  {
    id: "draft-cost",
    title: text("股份支付费用复算", "Cost estimate"),
    description: text(
      "按草案载明的参数复算单位价值、费用总额和各年摊销额。",
      "Recomputes unit values, the total cost and each year's charge from the inputs that the draft prints.",
    ),
  },
  {
    id: "draft-consistency",
    title: text("前后一致", "One fact, one value"),
    description: text(
      "同一事实在正文和表格中的各处表述应当一致，包括数量、价格、人数、期限、分期安排、业绩目标和证券代码。",
      "Every statement of a fact, in prose or in a table, must agree: quantities, prices, head counts, the term, tranches, targets and the stock code.",
    ),
  },
  {
    id: "draft-schedule",
    title: text("分期安排", "Order of tranches"),
    description: text(
      "各期的起止月份应首尾相接，考核年度应逐期递增，期数应与文字所述相符。",
      "Each tranche should open as the last one closes, assessment years should rise, and the number of tranches should be what the text says.",
    ),
  },
  {
    id: "draft-formula",
    title: text("调整公式", "Adjustment formulas"),
    description: text(
      "送转、配股、缩股和派息的调整公式应与通行公式等值。",
      "The formulas for a bonus issue, rights issue, consolidation and dividend should equal the usual ones.",
    ),
  },
  {
    id: "draft-contents",
    title: text("必备内容", "Required contents"),
    description: text(
      "草案全文应载明《上市公司股权激励管理办法》第九条所列事项；员工持股计划应载明交易所指引所列事项。只查有无，不评价内容。",
      "A full draft must cover the items of Article 9 of the Measures, and an ESOP those of the exchange's guideline. This looks for each item and does not judge what is said.",
    ),
  },
  {
    id: "draft-blank",
    title: text("未填空白", "Blanks left in"),
    description: text(
      "查找【】、下划线、XX、“待定”等尚未填写之处。",
      "Finds brackets, underscores, XX and other placeholders that are still to be filled in.",
    ),
  },
  {
    id: "draft-numbering",
    title: text("编号", "Numbering"),
    description: text(
      "章、条、款、项和各期的编号不应跳号或重号，目录应与正文相符。",
      "Chapters, articles, list items and tranches should be numbered without gaps or repeats, and the contents page should match the text.",
    ),
  },
  {
    id: "draft-reference",
    title: text("文内引用", "Cross-references"),
    description: text(
      "所引用的本文章节应当存在，且标题相符。",
      "A chapter or article of the draft that is referred to must exist, under the title given.",
    ),
  },
  {
    id: "draft-leftover",
    title: text("旧稿残留", "Words left from another draft"),
    description: text(
      "查找属于其他激励工具、其他交易所或板块、其他年度计划或其他公司的用语。",
      "Finds words that belong to another instrument, exchange or board, to another year's plan or to another company.",
    ),
  },
  {
    id: "draft-legal-wording",
    title: text("法规表述", "The law as the draft recites it"),
    description: text(
      "草案转述的法定比例、期限、条文序号和机构名称，应与草案日期适用的规定一致。",
      "Limits, periods, article numbers and names of bodies that the draft recites should be those in force on its date.",
    ),
  },
  {
    id: "draft-plan",
    title: text("与计划文件一致", "Agreement with the plan file"),
    description: text(
      "使用 --plan 时，草案中的事实应与计划文件一致，公告和意见书中的数字应与当时的台账一致。",
      "With --plan, the facts in the draft must be those of the plan file, and an announcement's or opinion's figures those of the ledger at its step.",
    ),
  },
] as const;

export type ReviewRuleId = (typeof RULES)[number]["id"];

/** The rules that only `review` applies. It also runs the rule book of `check`. */
export const REVIEW_RULES: readonly { id: string; title: Text; description: Text }[] = RULES;
