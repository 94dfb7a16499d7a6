import { Document, Scalar } from "yaml";
import { formatPath, type Path } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { isPaidUp } from "../plan/grants.ts";
import type { Instrument } from "../plan/model.ts";
import type { Draft, Spot } from "./draft/model.ts";
import { locate } from "./draft/spots.ts";
import { type Facts, findFacts } from "./facts/facts.ts";
import { planOf } from "./plan/plan.ts";
import { type Fields, isFields, Sourced, subtree, type Tree } from "./plan/sourced.ts";
import { type DraftInput, readDraft } from "./read/read.ts";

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
  [["grants", 0, "quantity"], text("数量", "the quantity")],
  [["grants", 0, "allocation"], text("分配表", "the allocation table")],
  [["grants", 0, "tranches"], text("分期安排", "the tranches")],
  [["grants", 0, "estimate", "date"], text("费用测算假设的授予日", "the grant date assumed for the estimate")],
  [["grants", 0, "estimate", "spot"], text("费用测算所用股价", "the share price used for the estimate")],
];
const OF_MODEL: Wanted[] = [
  [["grants", 0, "estimate", "volatility"], text("波动率", "volatility")],
  [["grants", 0, "estimate", "rate"], text("无风险利率", "the risk-free rate")],
];
const OF_RESERVE: Wanted[] = [
  [["grants", 1, "tranches"], text("预留的分期安排", "the reserve's tranches")],
  [
    ["grants", 1, "lateTranches", "after"],
    text("预留适用另一安排的分界日", "the day after which the reserve's other schedule applies"),
  ],
];
const NEVER_READ = text(
  "declarations、shortfall、leavers、dates：公司确认事项、权益处理和程序日期须另行填写；工号 P01 等为占位编号",
  "declarations, shortfall, leavers, dates: fill in the company's confirmations, lost rights and dates yourself; ids such as P01 are placeholders",
);
const QUOTED = 36;

function wantedOfAward(award: Tree, instrument: Instrument): Wanted[] {
  const rows = subtree(award, ["grants", 0, "allocation"]);
  const groups = (Array.isArray(rows) ? rows : []).flatMap((row, index): Wanted[] =>
    subtree(row, ["group"])
      ? [[["grants", 0, "allocation", index, "people"], text("人数", "the group's head count")]]
      : [],
  );
  const ofReserve = OF_RESERVE.filter(([path]) => subtree(award, path.slice(0, -1)));
  return [...OF_AWARD, ...(isPaidUp(instrument) ? [] : OF_MODEL), ...groups, ...ofReserve];
}

function wantedOf(plan: Fields, { instruments }: Facts): Wanted[] {
  const ofAwards = instruments.flatMap((instrument, index) =>
    wantedOfAward(subtree(plan, ["awards", index]), instrument).map(
      ([path, name]): Wanted => [["awards", index, ...path], name],
    ),
  );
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
  const facts = findFacts(await readDraft(input));
  const plan = planOf(facts);
  const absent = wantedOf(plan, facts).filter(([path]) => subtree(plan, path) === undefined);
  const missing = [
    ...absent.map(([path, name]) => text(`${formatPath(path)}：${name.zh}`, `${formatPath(path)}: ${name.en}`)),
    NEVER_READ,
  ];
  const document = new Document(toNodes(facts.draft, plan), { aliasDuplicateObjects: false });
  document.commentBefore = [
    " 由 equiplan import 从草案读出，每个值后注明出处，请逐项核对。",
    " 以下内容未能从草案读出，没有填入任何默认值：",
    ...missing.map(({ zh }) => `   ${zh}`),
  ].join("\n");
  return { yaml: document.toString({ lineWidth: 0 }), missing };
}
