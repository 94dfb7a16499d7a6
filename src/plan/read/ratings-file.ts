import { identifierText, storedText } from "../../formats/tables/cells.ts";
import { readTable } from "../../formats/tables/table.ts";
import { type Location, type Problem, refuseAny } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { Unreadable } from "../../values/parse.ts";
import type { Attached, Attachment } from "./attachments.ts";
import { ID_COLUMN, NAME_COLUMN } from "./roster-columns.ts";

const GRADE_HEADERS =
  "考核结果 考核等级 绩效等级 绩效考核结果 个人考核结果 绩效结果 绩效评定 绩效 评级 等级 rating grade".split(" ");
const SCORE_HEADERS = "考核分数 考核得分 分数 得分 评分 score".split(" ");

export interface WantedRatings {
  year: number;
  byScore: boolean;
  /** Each holder's name, by id. */
  names: ReadonlyMap<string, string>;
}

const plainName = (name: string): string =>
  name
    .normalize("NFKC")
    .replace(/\(.*\)|[\s·•.・]/g, "")
    .toLowerCase();

/** HR's list of grades or scores. In a sheet with a column for each year, the assessed year's is taken. */
export async function readRatings(
  input: Attachment,
  { year, byScore, names }: WantedRatings,
): Promise<Attached<Map<string, string>>> {
  const results = byScore ? [...SCORE_HEADERS, ...GRADE_HEADERS] : [...GRADE_HEADERS, ...SCORE_HEADERS];
  const ofYear = [`${year}`, `${year}年`, `${year}年度`].flatMap((prefix) => [
    ...results.map((header) => prefix + header),
    prefix,
  ]);
  const table = await readTable(input, {
    id: ID_COLUMN,
    name: NAME_COLUMN,
    rating: { required: true, year, headers: [...ofYear, ...results] },
    year: { headers: ["考核年度", "年度", "年份", "year"] },
  });
  const ratings = new Map<string, string>();
  const lines = new Map<string, number>();
  const problems: Problem[] = [];
  for (const row of table.rows) {
    const ofRow = table.cell(row, "year");
    if (row.kind !== "person" || (ofRow && !ofRow.text.normalize("NFKC").includes(String(year)))) continue;
    const idCell = table.cell(row, "id");
    const rating = table.cell(row, "rating");
    const id = idCell
      ? identifierText(idCell, table.headerOf("id"))
      : new Unreadable("工号是空的。请补填。", "The id is empty. Fill it in.");
    if (id instanceof Unreadable || lines.has(id)) {
      const message =
        id instanceof Unreadable
          ? id.message
          : text(
              `工号 ${id} 已在第 ${lines.get(id)} 行出现。请删去其一。`,
              `The id ${id} is also in row ${lines.get(id)}. Remove one.`,
            );
      problems.push({ message, location: table.locate(row.line, "id") });
      continue;
    }
    const [name, known] = [table.cell(row, "name")?.text, names.get(id)];
    if (name && known && name !== known && plainName(name) !== plainName(known))
      problems.push({
        message: text(
          `工号 ${id} 在名册中是${known}，此处却是${name}。请核对是否错行。`,
          `The id ${id} is ${known} in the roster, but ${name} here. Look for a row that has slipped.`,
        ),
        location: table.locate(row.line, "name"),
      });
    lines.set(id, row.line);
    if (rating) ratings.set(id, storedText(rating));
  }
  refuseAny(problems);
  return {
    content: ratings,
    notes: table.notes,
    locate: ratingLocator(lines, table.locate),
  };
}

function ratingLocator(
  lines: ReadonlyMap<string, number>,
  locate: (line: number, field: "rating") => Location,
): Attached<unknown>["locate"] {
  return ([id]) => {
    const line = lines.get(String(id));
    return line === undefined ? undefined : locate(line, "rating");
  };
}
