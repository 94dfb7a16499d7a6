import { Document, Scalar } from "yaml";
import { formatPath, type Location, type Path } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { isPaidUp } from "../plan/grants.ts";
import type { Draft, Spot } from "./draft/model.ts";
import { locate } from "./draft/spots.ts";
import { type Doubt, type Fields, isFields, Sourced, subtree, type Tree } from "./plan/sourced.ts";
import { wholePlanOf } from "./plan/whole-plan.ts";
import { type DraftInput, readDraft } from "./read/read.ts";
import { type Analysis, analyse } from "./statements/analysis.ts";

/** Where one value of an imported plan came from. */
export interface ImportedSource {
  path: Path;
  place: Location;
  words: string;
}

export interface ImportedPlan {
  yaml: string;
  /** What the draft did not give, and what was in doubt. */
  missing: Text[];
  sources: ImportedSource[];
}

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
  [["leavers"], text("人员异动的处理", "the terms for leavers")],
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
const OF_PAID_UP: Wanted[] = [
  [["shortfall", "company"], text("公司考核未达标时的回购价格", "the price paid when the company misses")],
  [["shortfall", "individual"], text("个人考核未达标时的回购价格", "the price paid when a person misses")],
];
const ASSESSED_YEARS: Wanted = [["tranches", 0, "year"], text("各期的考核年度", "each tranche's assessed year")];
const OF_LATE_RESERVE: Wanted[] = [
  [
    ["lateTranches", "after"],
    text("预留适用另一安排的分界日", "the day after which the reserve's other schedule applies"),
  ],
  [["lateTranches", ...ASSESSED_YEARS[0]], ASSESSED_YEARS[1]],
];
const OF_SELF_SET: Wanted[] = [
  [["pricing", "selfSet", "reason"], text("自主定价的理由", "the reason for the self-set price")],
  [["pricing", "selfSet", "adviser"], text("独立财务顾问的名称", "the independent financial adviser's name")],
];
const HEAD_COUNT: Wanted = [["people"], text("人数", "the group's head count")];
const NEVER_READ = text(
  "declarations、dates：公司确认事项、程序日期和控制权变更等其他条款不导入，须另行填写；工号 P01 等为占位编号，加上 roster 后以名册中同名者的工号为准",
  "declarations, dates: fill in the company's confirmations, the dates and other clauses, such as on a change of control, yourself; ids such as P01 are placeholders, which yield to a roster's",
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
  const late = subtree(grant, ["lateTranches"]) ? OF_LATE_RESERVE : [];
  const year = subtree(grant, ["tranches"]) ? [ASSESSED_YEARS] : [];
  if (subtree(grant, ["reserve"])) return [...OF_GRANT, ...year, ...late];
  const counts = wantedOfEach(grant, "allocation", (row) => (subtree(row, ["group"]) ? [HEAD_COUNT] : []));
  return [...OF_GRANT, ...year, ...OF_FIRST_GRANT, ...(isModelled ? OF_MODEL : []), ...counts];
}

function wantedOfPlan(plan: Fields, { instruments }: Analysis): Wanted[] {
  const ofAwards = wantedOfEach(plan, "awards", (award, index) => {
    const isModelled = !isPaidUp(instruments[index] ?? "option");
    const reason = subtree(award, ["pricing", "selfSet"]) ? OF_SELF_SET : [];
    return [...OF_AWARD, ...reason, ...wantedOfEach(award, "grants", (grant) => wantedOfGrant(grant, isModelled))];
  });
  return [...OF_PLAN, ...(instruments.some(isPaidUp) ? OF_PAID_UP : []), ...ofAwards];
}

export function placeName({ line, page, paragraph }: Location): Text {
  if (page) return text(`第 ${page} 页`, `page ${page}`);
  return paragraph ? text(`第 ${paragraph} 段`, `paragraph ${paragraph}`) : text(`第 ${line} 行`, `line ${line}`);
}

function wordsAt({ passage, start, end }: Spot): string {
  const from = Math.max(0, Math.min(start, end - QUOTED + 6));
  return passage.text
    .slice(from, from + QUOTED)
    .replace(/[\s\p{C}]/gu, " ")
    .trim();
}

function sourcesIn(draft: Draft, tree: Tree, path: Path = []): ImportedSource[] {
  if (tree instanceof Sourced) return [{ path, place: locate(draft, tree.at), words: wordsAt(tree.at) }];
  const parts = Array.isArray(tree) ? [...tree.entries()] : isFields(tree) ? Object.entries(tree) : [];
  return parts.flatMap(([step, part]) => sourcesIn(draft, part, [...path, step]));
}

function described(draft: Draft, { path, says, at }: Doubt): Text {
  const place = at && placeName(locate(draft, at));
  const [zh, en] = at ? [`（${place?.zh}：${wordsAt(at)}）`, ` (${place?.en}: ${wordsAt(at)})`] : ["", ""];
  return text(`${formatPath(path)}：${says.zh}${zh}`, `${formatPath(path)}: ${says.en}${en}`);
}

function toNodes(draft: Draft, tree: Tree): unknown {
  if (Array.isArray(tree)) return tree.map((item) => toNodes(draft, item));
  if (isFields(tree))
    return new Map(
      Object.entries(tree).map(([key, value]) => [/^\d+$/.test(key) ? Number(key) : key, toNodes(draft, value)]),
    );
  if (!(tree instanceof Sourced)) return tree;
  const node = new Scalar(tree.value);
  node.comment = ` ${placeName(locate(draft, tree.at)).zh}：${wordsAt(tree.at)}`;
  return node;
}

/** A plan file with each value's source beside it, and a list of what the draft did not give. */
export async function importDraft(input: DraftInput): Promise<ImportedPlan> {
  const draft = await readDraft(input);
  const analysis = analyse(draft);
  const { plan, doubts } = wholePlanOf(analysis);
  const absent = wantedOfPlan(plan, analysis).filter(([path]) => subtree(plan, path) === undefined);
  const unexplained = absent.filter(([path]) => !doubts.some((doubt) => formatPath(doubt.path) === formatPath(path)));
  const notes = [...unexplained.map(([path, says]) => ({ path, says })), ...doubts].map((one) => described(draft, one));
  const missing = [...new Map(notes.map((note) => [note.en, note])).values(), NEVER_READ, ...draft.unread];
  const document = new Document(toNodes(analysis.draft, plan), { aliasDuplicateObjects: false });
  document.commentBefore = [
    " 由 equiplan import 从草案读出，每个值后注明出处，请逐项核对。",
    " 以下内容未能从草案读出或有待确认，没有填入任何默认值：",
    ...missing.map(({ zh }) => `   ${zh}`),
  ].join("\n");
  return { yaml: document.toString({ lineWidth: 0 }), missing, sources: sourcesIn(draft, plan) };
}
