import { storedText } from "../formats/tables/cells.ts";
import type { Cell } from "../formats/tables/grid.ts";
import type { Day } from "../values/day.ts";
import { type Parsed, parseDate, Unreadable } from "../values/parse.ts";

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;
const TIME_OR_WEEKDAY = /[ T]\d\d?:\d\d[\d:.+Z -]*$|[,，]\s*[一二三四五六日]$/;

function dateText(cell: Cell | undefined): string {
  return cell ? (cell.possibleDate ?? storedText(cell)).replace(TIME_OR_WEEKDAY, "") : "";
}

/** A reader for the cells of one column. Whether 03/04/2025 has its month first is told by the column's other dates. */
export function dateReader(column: readonly (Cell | undefined)[]): (cell: Cell | undefined) => Parsed<Day> {
  const yearLast = column.map((cell) => YEAR_LAST.exec(dateText(cell)));
  const [dayFirst, monthFirst] = [1, 2].map((part) => yearLast.some((parts) => Number(parts?.[part]) > 12));
  return (cell) => {
    const typed = dateText(cell);
    const monthLeading = typed.replace(/^(\d\d?)[ -]([a-z]+)[ -]/i, "$2 $1 ");
    const [, name = "", dayOfMonth, ofYear] = /^([a-z]{3})[a-z]* (\d\d?),? (\d{4})$/i.exec(monthLeading) ?? [];
    if (ofYear) return parseDate(`${ofYear}-${MONTHS.indexOf(name.toLowerCase()) + 1}-${dayOfMonth}`);
    const [, first, second, year] = YEAR_LAST.exec(typed) ?? [];
    if (!year) return parseDate(typed);
    if (dayFirst !== monthFirst)
      return parseDate(dayFirst ? `${year}-${second}-${first}` : `${year}-${first}-${second}`);
    return new Unreadable(
      `“${typed}”可能月在前，也可能日在前。请按“年-月-日”导出。`,
      `"${typed}" could have its month or its day first. Export dates with the year first.`,
    );
  };
}
