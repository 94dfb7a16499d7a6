import { lacksResult, storedText } from "../../formats/tables/cells.ts";
import type { Cell } from "../../formats/tables/grid.ts";
import { type ColumnSpec, matchHeader } from "../../formats/tables/header.ts";
import type { Column, Layout } from "../../formats/tables/layout.ts";
import { refuse } from "../../messages/problem.ts";
import { listOf, text } from "../../messages/text.ts";
import { tidy } from "../../values/parse.ts";
import type { Rating } from "../generated/types.ts";
import { excludes, refuseOtherYear, yearsOf } from "./ratings-year.ts";

export const RESULT_COLUMN: ColumnSpec = {
  required: true,
  several: true,
  headers:
    "考核结果 考核等级 绩效等级 绩效考核结果 个人考核结果 绩效结果 绩效评定 绩效 评级 等级 rating grade 考核分数 考核得分 分数 得分 评分 score".split(
      " ",
    ),
  pattern:
    /^(?!.*(?:岗位|职务|职位|职级|职称|技能|薪|工资|体检|是否|job|pay|salary))(?:.{0,16}(?:结果|等级|等次|评级|评定|绩效|考核|分数|[得评总]分|成绩|[初终复自总]评|rating|grade|score)|[上下]半年|全年)(?:20\d\d(?:年度?)?)?$|^(?:fy)?20\d\d(?:年度?)?$/,
};

/** A step towards the year's result, a part of it, or the result of something other than the person. */
const PARTIAL =
  /初[评步定审核始]|[自互预]评|建议|[整准诉核]前|原|季度|半年|月|q[1-4]|h[12]|上级|同事|部门|组织|公司|单元|团队|(?:业绩|能力|态度|价值观|行为|kpi)[得评]?分|self|initial|preliminary/i;
const FINAL = /最终|终评|[核审]定|[整准诉核]后|复[评核]|final/i;
const EARLIER_YEAR = /[上去往前]一?(?:年|期)|previous|last|prior/i;

const nameOf = ({ groups, labels }: Column): string => [...groups, ...labels].join(" ").replace(/\s+/g, " ");
const isResult = (label: string): boolean => matchHeader(label, { rating: RESULT_COLUMN }) !== undefined;
const isPartial = (column: Column): boolean => PARTIAL.test(nameOf(column)) && !FINAL.test(nameOf(column));

/** Those that pass, unless none does. */
function preferring(columns: Column[], passes: (column: Column) => boolean): Column[] {
  const passing = columns.filter(passes);
  return passing.length > 0 ? passing : columns;
}

export function resultColumns({ columns }: Layout): Column[] {
  return columns.filter(({ labels }) => labels.some(isResult) && !/系数|比例|备注|说明|排名/.test(labels[1] ?? ""));
}

export function mayBeOfYear(column: Column, year: number): boolean {
  const years = yearsOf(column);
  return years.length > 0 ? !excludes(years, year) : !EARLIER_YEAR.test(nameOf(column));
}

/** What a cell says on the plan's scale, if it is on that scale at all. */
function onScale(cell: Cell | undefined, bands: readonly Rating[]): string | undefined {
  if (!cell) return undefined;
  if (lacksResult(cell)) return `=${cell.text}`;
  const typed = tidy(storedText(cell)).toUpperCase();
  if (bands[0]?.minScore) return /^-?\d/.test(typed) ? String(Number.parseFloat(typed)) : undefined;
  return bands.find(({ grade = "", label = "" }) =>
    [grade, label].some((name) => name && tidy(name).toUpperCase() === typed),
  )?.grade;
}

/**
 * The one column that holds the year's results. The headers rule out other years and first rounds, and the cells
 * rule out scores where the plan has grades, or the reverse. Any that are left must agree.
 */
export function chooseResultColumn(
  layout: Layout,
  rows: readonly (readonly (Cell | undefined)[])[],
  { year, bands }: { year: number; bands: readonly Rating[] },
): Column {
  const all = resultColumns(layout);
  const values = ({ index }: Column): (string | undefined)[] => rows.map((cells) => onScale(cells[index], bands));
  let columns = all.filter((column) => mayBeOfYear(column, year));
  columns = preferring(columns, (column) => !isPartial(column));
  columns = preferring(columns, ({ index }) => rows.some((cells) => onScale(cells[index], bands)));
  if (columns.some((column) => yearsOf(column).length > 0))
    columns = columns.filter((column) => yearsOf(column).length > 0 || FINAL.test(nameOf(column)));

  const [chosen, ...others] = columns;
  if (!chosen) {
    const dated = all.find((column) => yearsOf(column).length > 0);
    return dated ? refuseOtherYear({ text: nameOf(dated), location: dated.location }, year) : refuseUnfit(all, year);
  }
  const rivals = others.filter((other) => String(values(other)) !== String(values(chosen)));
  if (rivals[0]) {
    const names = listOf([chosen, ...rivals].map((column) => text(`“${nameOf(column)}”`, `"${nameOf(column)}"`)));
    refuse(
      text(
        `${names.zh}各列都可能是 ${year} 年度的考核结果，而内容不同。请删去不用的列，或把它的表头改为“备注”。`,
        `The columns ${names.en} could each be the results for ${year}, and they differ. Delete the one that is not meant, or head it "备注".`,
      ),
      { location: rivals[0].location },
    );
  }
  return onlyAStep(chosen) ? refuseUnfit([chosen], year) : chosen;
}

/** A usual header with a remark in brackets is still the result. 自评得分 on its own is not. */
function onlyAStep({ labels: [header = ""] }: Column): boolean {
  const bare = header.replace(/[(（].*[)）]/, "");
  return PARTIAL.test(bare) && !FINAL.test(bare);
}

function refuseUnfit(columns: readonly Column[], year: number): never {
  const names = listOf(columns.map(nameOf));
  return refuse(
    text(
      `找不到 ${year} 年度个人的最终考核结果，只有：${names.zh}。请把结果列的表头写成“${year}年考核结果”。`,
      `No column holds each person's final result for ${year}, only ${names.en}. Head that column "${year}年考核结果".`,
    ),
    { location: columns[0]?.location },
  );
}
