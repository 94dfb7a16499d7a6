import { doubtAbout, storedText } from "../formats/tables/cells.ts";
import { type Cell, cellLocation, type GridRow } from "../formats/tables/grid.ts";
import { findTable, type TableInput, twinColumnProblems } from "../formats/tables/table.ts";
import { type Problem, refuse, refuseAny } from "../messages/problem.ts";
import { listOf, type Text, text } from "../messages/text.ts";
import { compareDays, type Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { type Parsed, parseAmount, tidy, Unreadable } from "../values/parse.ts";
import { PRICE_COLUMNS, type PriceField } from "./columns.ts";
import { dateReader } from "./dates.ts";
import type { PriceSeries, Quote } from "./series.ts";

const BLANK = /^(?:|null|none|nan|n\/a)$/i;
const NO_TRADES = /^(?:[-—]+|停牌.*)$/;
const MOST_PROBLEMS = 10;

interface Row {
  cell(field: PriceField): Cell | undefined;
  complain(field: PriceField, message: Text): void;
}

/** Reads an export of one security's daily prices. */
export async function readPrices(input: TableInput): Promise<PriceSeries> {
  const { grid, header } = await findTable(input, PRICE_COLUMNS);
  const labels = header.row.cells.map((cell) => cell?.text ?? "");
  refuseAny(twinColumnProblems(grid, header, PRICE_COLUMNS, labels));
  const columnOf = (field: PriceField): number => header.columns.get(field)?.[0] ?? -1;
  const refuseTable = (message: Text): never => refuse(message, { location: cellLocation(grid, header.row.line, 0) });

  const problems: Problem[] = [];
  const body = grid.rows.slice(header.index + 1).map(splitIfWhole);
  const readDate = dateReader(body.map(({ cells }) => cells[columnOf("date")]));
  const quotes = new Map<Day, Quote>();
  const codes = new Set<string>();
  const remarks = grid.rows.slice(0, header.index + 1).flatMap(({ cells }) => cells.map((cell) => cell?.text));
  for (const { line, cells } of body) {
    const row: Row = {
      cell: (field) => cells[columnOf(field)],
      complain: (field, message) => problems.push({ message, location: cellLocation(grid, line, columnOf(field)) }),
    };
    const date = readDate(row.cell("date"));
    if (date instanceof Unreadable) {
      // A footer or a line of totals has words where the date would be.
      if (/^\d/.test(row.cell("date")?.text ?? "")) row.complain("date", date.message);
      continue;
    }
    if (cells.slice(labels.length).some((cell) => cell?.text)) row.complain("date", SPILLED);
    const quote = quoteOf(date, row);
    if (quotes.has(date) && JSON.stringify(quotes.get(date)) !== JSON.stringify(quote))
      row.complain(
        "date",
        text(`${date} 有两行，数据不同。请只留一行。`, `${date} has two rows that differ. Keep one.`),
      );
    quotes.set(date, quote);
    const code = codeIn(row.cell("code")?.text ?? "");
    if (code) codes.add(code);
    // baostock's flag: 1 is backward and 2 is forward.
    if (quotes.size === 1) remarks.push([undefined, "后复权", "前复权"][Number(row.cell("adjustment")?.text)]);
  }
  if (codes.size > 1) {
    const { zh, en } = listOf([...codes]);
    refuseTable(text(`文件中有多只证券：${zh}。请只导出一只。`, `The file has several securities: ${en}. Export one.`));
  }
  refuseAny(problems.slice(0, MOST_PROBLEMS));
  if (quotes.size === 0)
    refuseTable(text("表头之下没有任何一天的行情。", "There is no day's trading under the header."));

  // A second header row may hold the units.
  const under = /^\d/.test(body[0]?.cells[columnOf("date")]?.text ?? "") ? [] : (body[0]?.cells ?? []);
  const headerOf = (field: PriceField): string | undefined =>
    labels[columnOf(field)]?.concat(" ", under[columnOf(field)]?.text.replace(/^[\d,.]+$/, "") ?? "");
  const said = remarks.join(" ");
  return {
    file: input.file,
    code: [...codes][0] ?? /^\s*(\d{6})\s/.exec(said)?.[1],
    quotes: withIdleDaysMarked([...quotes.values()].sort((a, b) => compareDays(a.date, b.date))),
    headers: { volume: headerOf("volume"), turnover: headerOf("turnover") },
    adjusted: said.includes("后复权") ? "backward" : said.includes("前复权") ? "forward" : undefined,
  };
}

const SPILLED = text(
  "这一行的列数多于表头。含逗号的数字须加上引号。",
  "This row has more cells than the header. Quote any number that holds a comma.",
);

/** 通达信 parts its header with tabs, whatever parts the rows. */
function splitIfWhole(row: GridRow): GridRow {
  const [only, second] = row.cells;
  return only && !second ? { ...row, cells: only.text.split(/\s*[,;]\s*|\s+/).map((text) => ({ text })) } : row;
}

/** A market's number may stand before the code, as in 1.600000. Excel drops its leading zeros, and may group its thousands. */
function codeIn(typed: string): string | undefined {
  const digits = typed.replaceAll(",", "");
  return (/\d{6}/.exec(digits) ?? /\d+/.exec(digits))?.[0].padStart(6, "0");
}

function numberIn(cell: Cell | undefined): Parsed<Exact> | undefined {
  const doubt = doubtAbout(cell);
  if (doubt) return doubt;
  const typed = cell ? tidy(storedText(cell)) : "";
  if (BLANK.test(typed)) return undefined;
  if (NO_TRADES.test(typed)) return Exact.ZERO;
  return /^-?\d(?:\.\d+)?e[+-]?\d\d?$/i.test(typed) ? Exact.of(typed.toLowerCase()) : parseAmount(typed);
}

function quoteOf(date: Day, row: Row): Quote {
  const number = (field: PriceField): Exact | undefined => {
    const value = numberIn(row.cell(field));
    if (!(value instanceof Unreadable)) return value;
    row.complain(field, value.message);
    return undefined;
  };
  const price = (field: PriceField): Exact | undefined => [number(field)].find((value) => value?.gt(0));
  const [close, volume, turnover] = [price("close"), number("volume"), number("turnover")];
  const change = numberIn(row.cell("change"));
  return {
    date,
    close,
    adjustedClose: price("adjustedClose"),
    high: price("high"),
    low: price("low"),
    previousClose: price("previousClose") ?? (change instanceof Exact ? close?.minus(change) : undefined),
    volume,
    turnover,
    abbreviated: /[万亿]/.test(
      [row.cell("volume"), row.cell("turnover")].map((cell) => cell && storedText(cell)).join(),
    ),
    suspended: /^0$|停牌/.test(row.cell("status")?.text ?? "") || Boolean(volume?.isZero() && turnover?.isZero()),
  };
}

/** Some sources fill a suspended day with the last close. A close that moves was traded, whatever the volume says. */
function withIdleDaysMarked(quotes: readonly Quote[]): Quote[] {
  const hasVolumes = quotes.some(({ volume }) => volume?.gt(0));
  return quotes.map((quote, index) => {
    const { close, volume, turnover } = quote;
    if (!hasVolumes) return { ...quote, suspended: false };
    if (quote.suspended || volume?.gt(0) || turnover?.gt(0)) return quote;
    return { ...quote, suspended: close ? (quotes[index - 1]?.close?.eq(close) ?? false) : volume !== undefined };
  });
}
