import { Document, Scalar } from "yaml";
import { formatPath, type Path } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { isPaidUp } from "../plan/grants.ts";
import type { Draft, Spot } from "./draft/model.ts";
import { locate } from "./draft/spots.ts";
import { planOf } from "./plan/plan.ts";
import { type Fields, isFields, Sourced, subtree, type Tree } from "./plan/sourced.ts";
import { type DraftInput, readDraft } from "./read/read.ts";
import { type Analysis, analyse } from "./statements/analysis.ts";

type Wanted = [path: Path, name: Text];

const OF_PLAN: Wanted[] = [
  [["company", "name"], text("公司全称", "the company's name")],
  [["company", "shortName"], text("证券简称", "the short name")],
  [["company", "code"], text("证券代码", "the stock code")],
  [["company", "board"], text("上市板块", "the board")],
  [["company", "ownership"], text("控股性质", "whether the state controls the company")],
  [["company", "shareCapital"], text("股本总额", "share capital")],
  [["company", "parValue"], text("每股面值", "par value")],
  [["plan", "title"], text("计划名称", "the plan's title")],
  [
    ["plan", "announced"],
    text("草案公告日（落款日期不一定是公告日）", "the day of announcement, which need not be the day of signing"),
  ],
  [["plan", "termMonths"], text("有效期", "the term")],
  [["plan", "averages"], text("交易均价", "the average prices")],
  [["otherPlans"], text("其他在有效期内的计划", "other live plans")],
  [["awards"], text("激励工具", "the instrument")],
  [["performance", "targets"], text("公司层面业绩目标", "the company's targets")],
  [["performance", "ratings"], text("个人考核等级", "the individual ratings")],
];
const OF_AWARD: Wanted[] = [
  [["sources"], text("股票来源", "the source of shares")],
  [["price"], text("价格", "the price")],
];
const OF_GRANT: Wanted[] = [
  [["quantity"], text("数量", "the quantity")],
  [["tranches"], text("分期安排", "the tranches")],
];
const OF_FIRST_GRANT: Wanted[] = [
  [["allocation"], text("分配表", "the allocation table")],
  [["estimate", "date"], text("费用测算假设的授予日", "the grant date assumed for the estimate")],
  [["estimate", "spot"], text("费用测算所用股价", "the share price used for the estimate")],
];
const OF_MODEL: Wanted[] = [
  [["estimate", "volatility"], text("波动率", "volatility")],
  [["estimate", "rate"], text("无风险利率", "the risk-free rate")],
];
const DIVIDING_DAY: Wanted = [
  ["lateTranches", "after"],
  text("预留适用另一安排的分界日", "the day after which the reserve's other schedule applies"),
];
const HEAD_COUNT: Wanted = [["people"], text("人数", "the group's head count")];
const NEVER_READ = text(
  "declarations、shortfall、leavers、dates：公司确认事项、权益处理和程序日期须另行填写；工号 P01 等为占位编号",
  "declarations, shortfall, leavers, dates: fill in the company's confirmations, lost rights and dates yourself; ids such as P01 are placeholders",
);
const QUOTED = 36;

/** What is wanted of each item of a list, with paths from the list's owner. */
function wantedOfEach(owner: Tree, field: string, wantedOf: (item: Tree, index: number) => Wanted[]): Wanted[] {
  const items = subtree(owner, [field]);
  return (Array.isArray(items) ? items : []).flatMap((item, index) =>
    wantedOf(item, index).map(([path, name]): Wanted => [[field, index, ...path], name]),
  );
}

function wantedOfGrant(grant: Tree, isModelled: boolean): Wanted[] {
  if (subtree(grant, ["reserve"])) return subtree(grant, ["lateTranches"]) ? [...OF_GRANT, DIVIDING_DAY] : OF_GRANT;
  const counts = wantedOfEach(grant, "allocation", (row) => (subtree(row, ["group"]) ? [HEAD_COUNT] : []));
  return [...OF_GRANT, ...OF_FIRST_GRANT, ...(isModelled ? OF_MODEL : []), ...counts];
}

function wantedOfPlan(plan: Fields, { instruments }: Analysis): Wanted[] {
  const ofAwards = wantedOfEach(plan, "awards", (award, index) => {
    const isModelled = !isPaidUp(instruments[index] ?? "option");
    return [...OF_AWARD, ...wantedOfEach(award, "grants", (grant) => wantedOfGrant(grant, isModelled))];
  });
  return [...OF_PLAN, ...ofAwards];
}

function sourceOf(draft: Draft, spot: Spot): string {
  const { line, page, paragraph } = locate(draft, spot);
  const place = page ? `第 ${page} 页` : paragraph ? `第 ${paragraph} 段` : `第 ${line} 行`;
  const from = Math.max(0, Math.min(spot.start, spot.end - QUOTED + 6));
  const words = spot.passage.text.slice(from, from + QUOTED).replace(/[\s\p{C}]/gu, " ");
  return ` ${place}：${words.trim()}`;
}

function toNodes(draft: Draft, tree: Tree): unknown {
  if (Array.isArray(tree)) return tree.map((item) => toNodes(draft, item));
  if (isFields(tree))
    return new Map(
      Object.entries(tree).map(([key, value]) => [/^\d+$/.test(key) ? Number(key) : key, toNodes(draft, value)]),
    );
  if (!(tree instanceof Sourced)) return tree;
  const node = new Scalar(tree.value);
  node.comment = sourceOf(draft, tree.at);
  return node;
}

/** A plan file with each value's source beside it, and a list of what the draft did not give. */
export async function importDraft(input: DraftInput): Promise<{ yaml: string; missing: Text[] }> {
  const draft = await readDraft(input);
  const analysis = analyse(draft);
  const plan = planOf(analysis);
  const absent = wantedOfPlan(plan, analysis).filter(([path]) => subtree(plan, path) === undefined);
  const missing = [
    ...absent.map(([path, name]) => text(`${formatPath(path)}：${name.zh}`, `${formatPath(path)}: ${name.en}`)),
    NEVER_READ,
    ...draft.unread,
  ];
  const document = new Document(toNodes(analysis.draft, plan), { aliasDuplicateObjects: false });
  document.commentBefore = [
    " 由 equiplan import 从草案读出，每个值后注明出处，请逐项核对。",
    " 以下内容未能从草案读出，没有填入任何默认值：",
    ...missing.map(({ zh }) => `   ${zh}`),
  ].join("\n");
  return { yaml: document.toString({ lineWidth: 0 }), missing };
}
