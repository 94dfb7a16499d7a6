/** What a workbook records about a cell and the spreadsheet library does not report. */
export interface CellMarks {
  struck?: "whole" | "part";
  /** A formula with no result, or with the placeholder that export libraries write. */
  uncalculated?: true;
  /** The code of a built-in Chinese date format, which a file gives by number alone. */
  dateFormat?: string;
  /** The file names a number format and never defines it, so the cell may or may not be a date. */
  formatLost?: true;
}

export interface MarkedCell extends CellMarks {
  row: number;
  column: number;
}

export interface CellStyle {
  struck: boolean;
  formatId: number;
  formatLost?: true;
}

/** ECMA-376 Part 1, 18.8.30, for zh-CN. */
const CHINESE_DATE_FORMATS: [code: string, ids: number[]][] = [
  ['yyyy"年"m"月"d"日"', [31]],
  ['yyyy"年"m"月"', [27, 36, 50, 52, 57]],
  ['m"月"d"日"', [28, 29, 51, 53, 54, 58]],
  ["m-d-yy", [30]],
];

function chineseDateFormat(style: CellStyle | undefined): string | undefined {
  return CHINESE_DATE_FORMATS.find(([, ids]) => ids.includes(style?.formatId ?? 0))?.[0];
}

/** `runs` says of each stretch of a cell's text whether it is struck. One with no font of its own has the cell's. */
export function marksOf(
  style: CellStyle | undefined,
  runs: readonly (boolean | undefined)[] | undefined,
  uncalculated: boolean,
): CellMarks | undefined {
  const struck = (runs ?? [undefined]).map((run) => run ?? style?.struck ?? false);
  const marks: CellMarks = {
    struck: struck.includes(true) ? (struck.includes(false) ? "part" : "whole") : undefined,
    uncalculated: uncalculated || undefined,
    dateFormat: chineseDateFormat(style),
    formatLost: style?.formatLost,
  };
  return Object.values(marks).some(Boolean) ? marks : undefined;
}
