import { CsvError, parse } from "csv-parse/sync";
import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { decodeText } from "../decode.ts";
import { LIMITS } from "../limits.ts";
import { type Grid, refuseOversizeGrid } from "./grid.ts";

const DELIMITERS = [",", "\t", ";", "|", "，"];
const LONGEST_ROW = 20_000;

function countLineEnds(source: string, most = Infinity): number {
  let count = 0;
  for (let at = source.indexOf("\n"); at >= 0 && count <= most; at = source.indexOf("\n", at + 1)) count++;
  return count;
}

/** The delimiter that brings out the most known headers: a title or a job description may hold any of the others. */
function delimiterOf(source: string, isHeader: (typed: string) => boolean): string {
  const lines = source.slice(0, LONGEST_ROW).split("\n", 50);
  const present = DELIMITERS.filter((delimiter) => lines.some((line) => line.includes(delimiter)));
  const score = (delimiter: string): number =>
    Math.max(...lines.map((line) => line.split(delimiter).filter((cell) => isHeader(cell.replaceAll('"', ""))).length));
  return present.reduce((best, other) => (other !== best && score(other) > score(best) ? other : best), ",");
}

/** ="0012" and '0012 are how people keep Excel from dropping leading zeros. */
function unguarded(cell: string): string {
  return cell.startsWith("=") || cell.startsWith("'") ? cell.replace(/^="(.*)"$|^'(\d.*)$/, "$1$2") : cell;
}

/** CSV or TSV, in any encoding that Excel saves. */
export function readDelimited(bytes: Uint8Array, file: string, isHeader: (typed: string) => boolean): Grid {
  const source = decodeText(bytes, file);
  if (countLineEnds(source, LIMITS.tableRows) > LIMITS.tableRows) refuseOversizeGrid(file);
  const delimiter = delimiterOf(source, isHeader);
  let next = 1;
  const rows = records(source, file, delimiter).map((record) => {
    if (record.length > LIMITS.tableColumns) refuseOversizeGrid(file);
    const line = next;
    next += record.reduce((lines, cell) => lines + countLineEnds(cell), 1);
    return { line, cells: record.map((cell) => ({ text: unguarded(cell.trim()) })) };
  });
  return { file, rows };
}

function records(source: string, file: string, delimiter: string): string[][] {
  const overlong = new RegExp(`^.{${LONGEST_ROW}}`, "m").exec(source);
  try {
    if (overlong) refuseOversizeGrid(file);
    // Spaces beside a delimiter would hide the quotes around a field.
    const spaces = new RegExp(`(?<=^|[${delimiter}]) +(?=")|(?<=") +(?=$|[${delimiter}])`, "gm");
    return parse(source.includes('"') ? source.replace(spaces, "") : source, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      max_record_size: 4 * LONGEST_ROW,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const location = { file, line: Number(error.records ?? 0) + 1, column: 1 };
    return refuse(
      text(
        "从这一行起，引号没有配对。请补上或删去引号。",
        "A quote opens in this row and is never closed. Close it or remove it.",
      ),
      { location },
    );
  }
}
