import { type Location, type Problem, refuse, refuseAny, startOf } from "../../messages/problem.ts";
import { listOf, type Text, text } from "../../messages/text.ts";
import { isZip } from "../signatures.ts";
import { readDelimited } from "./delimited.ts";
import { type Cell, cellLocation, type Grid, type GridRow, refuseOversizeGrid } from "./grid.ts";
import { type ColumnSpecs, findHeader, type Header, matchHeader, missingColumns } from "./header.ts";
import { type Layout, layoutOf, requiredColumns } from "./layout.ts";
import { kindOf } from "./row-kind.ts";

/** A list of people found in a file, without the titles, notes and blank rows around it. */
export interface Table<Field extends string> {
  rows: TableRow[];
  layout: Layout;
  /** What was passed over. */
  notes(): Text[];
  /** Settles which column a field is read from, where its spec allows several. */
  choose(field: Field, column: number): void;
  cell(row: GridRow, field: Field): Cell | undefined;
  locate(line: number, field: Field): Location;
  /** The header of a column, with any second header row. */
  headerOf(field: Field): string;
  /** What stands around the table, where its unit may be given. */
  surroundings: string;
}

export interface TableRow extends GridRow {
  kind: "person" | "subtotal" | "total" | "reserve";
}

export interface TableInput {
  file: string;
  bytes: Uint8Array;
  sheet?: string;
}

/** Reads a list of people. `suits` tells apart sheets that all have the columns, such as one for each year. */
export async function readTable<Field extends string>(
  input: TableInput,
  specs: ColumnSpecs<Field>,
  suits?: (layout: Layout) => boolean,
): Promise<Table<Field>> {
  const { grid, header } = await findTable(input, specs, suits);
  return tableUnder(header, grid, specs);
}

/** The one sheet that has the columns, and its header row, whatever the rows are about. */
export async function findTable<Field extends string>(
  input: TableInput,
  specs: ColumnSpecs<Field>,
  suits: (layout: Layout) => boolean = () => true,
): Promise<{ grid: Grid; header: Header<Field> }> {
  const { file, bytes } = input;
  const isWorkbook = isZip(bytes) || (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11);
  const grids = isWorkbook
    ? (await import("./workbook.ts")).readWorkbook(bytes, file)
    : isMarkup(bytes)
      ? (await import("./workbook.ts")).readMarkup(bytes, file)
      : [readDelimited(bytes, file, (typed) => matchHeader(typed, specs) !== undefined)];
  const { grid, header } = chooseSheet(grids, input, specs, suits);
  if (grid.oversize) refuseOversizeGrid(file, grid.sheet);
  return { grid, header };
}

/** Many HR systems export HTML or XML under the name .xls. */
function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*<(?:\?xml|!doctype|html|table|meta|head)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)));
}

function chooseSheet<Field extends string>(
  grids: readonly Grid[],
  { file, sheet }: { file: string; sheet?: string },
  specs: ColumnSpecs<Field>,
  suits: (layout: Layout) => boolean,
): { grid: Grid; header: Header<Field> } {
  const offered = grids.filter((grid) => (sheet === undefined ? !grid.hidden : grid.sheet === sheet));
  if (sheet !== undefined && offered.length === 0) {
    const names = listOf(grids.map((grid) => grid.sheet ?? ""));
    refuse(text(`没有名为“${sheet}”的工作表，只有：${names.zh}。`, `There is no sheet "${sheet}", only ${names.en}.`), {
      location: startOf(file),
    });
  }
  const found = offered.flatMap((grid) => {
    const header = findHeader(grid, specs);
    return header ? [{ grid, header }] : [];
  });
  const complete = found.filter(({ header }) => missingColumns(header, specs).length === 0);
  const suitable = complete.filter(({ grid, header }) => suits(layoutOf(grid, header, specs)));
  const [chosen, ...rivals] = suitable.length > 0 ? suitable : complete;
  if (chosen && rivals.length === 0) return chosen;
  if (chosen) {
    const names = listOf([chosen, ...rivals].map(({ grid }) => grid.sheet ?? ""));
    refuse(
      text(
        `工作表${names.zh}都像是所需的表格。请在文件名后写明工作表，如“….xlsx#${chosen.grid.sheet}”。`,
        `The sheets ${names.en} could each be the one meant. Name one after the file, as in "….xlsx#${chosen.grid.sheet}".`,
      ),
      { location: startOf(file) },
    );
  }
  const [nearest] = found;
  const absent = nearest
    ? missingColumns(nearest.header, specs)
    : (Object.keys(specs) as Field[]).filter((field) => specs[field].required);
  const names = listOf(
    absent.map((field) => text(specs[field].headers[0] ?? field, `${specs[field].headers[0]} (${field})`)),
  );
  return refuse(
    text(
      `找不到表头：${names.zh}。请在表头行加上这些列。`,
      `No header was found for ${names.en}. Add it to the header row.`,
    ),
    { location: nearest ? cellLocation(nearest.grid, nearest.header.row.line, 0) : startOf(file) },
  );
}

/** Two columns that fit one field equally well. `headers` has the label of every column. */
export function twinColumnProblems<Field extends string>(
  place: Omit<Grid, "rows">,
  header: Header<Field>,
  specs: ColumnSpecs<Field>,
  headers: readonly string[],
): Problem[] {
  return [...header.columns].flatMap(([field, [first = 0, second]]) =>
    second === undefined || specs[field].several
      ? []
      : [
          {
            location: cellLocation(place, header.row.line, second),
            message: text(
              `“${headers[first]}”和“${headers[second]}”两列含义相同，无法确定用哪一列。请给其中一列改名。`,
              `The columns "${headers[first]}" and "${headers[second]}" mean the same. Rename the one that is not meant.`,
            ),
          },
        ],
  );
}

function tableUnder<Field extends string>(header: Header<Field>, grid: Grid, specs: ColumnSpecs<Field>): Table<Field> {
  const { rows: _, ...place } = grid;
  const columnOf = new Map([...header.columns].map(([field, [column = 0]]) => [field, column]));
  const required = requiredColumns(header, specs);
  const layout = layoutOf(grid, header, specs);
  const headers = layout.columns.map(({ labels }) => labels.join(""));
  const problems = twinColumnProblems(place, header, specs, headers);
  const rows: TableRow[] = [];
  const remarks = grid.rows.slice(0, header.index);
  for (const row of grid.rows.slice(layout.bodyStart)) {
    const kind = kindOf(row, header.row, required);
    if (kind === "remark") remarks.push(row);
    else if (kind !== "header" && kind !== "empty") rows.push({ line: row.line, cells: row.cells, kind });
    if (kind === "person" && grid.sheet === undefined && spills(row, headers.length)) {
      problems.push({
        location: cellLocation(place, row.line, headers.length),
        message: text(
          "这一行的列数多于表头。含逗号的内容（如 1,000,000）须加上引号。",
          "This row has more cells than the header. Quote anything that holds a comma, such as 1,000,000.",
        ),
      });
    }
  }
  if (!rows.some((row) => row.kind === "person"))
    problems.push({
      location: cellLocation(place, header.row.line, 0),
      message: text("表头之下没有任何人。", "There is nobody under the header."),
    });
  refuseAny(problems);

  return {
    rows,
    layout,
    notes: () => {
      const used = new Set(columnOf.values());
      return passedOver(
        grid.file,
        headers.filter((name, column) => name && !used.has(column)),
        remarks.filter((row) => row.line > header.row.line),
      );
    },
    choose: (field, column) => columnOf.set(field, column),
    cell: (row, field) => {
      const cell = row.cells[columnOf.get(field) ?? -1];
      return cell?.text || cell?.uncalculated ? cell : undefined;
    },
    locate: locator(place, columnOf),
    headerOf: (field) => headers[columnOf.get(field) ?? -1] ?? "",
    surroundings: remarks.flatMap((row) => row.cells.map((cell) => cell?.text ?? "")).join("\n"),
  };
}

function passedOver(file: string, headers: readonly string[], remarks: readonly GridRow[]): Text[] {
  const ignored = listOf(
    headers.map((name) => name.replace(/\s+/g, "")),
    20,
  );
  const skipped = listOf(remarks.map((row) => String(row.line)));
  const notes: Text[] = [];
  if (ignored.zh) notes.push(text(`${file}：未使用的列：${ignored.zh}。`, `${file}: columns ignored: ${ignored.en}.`));
  if (skipped.zh)
    notes.push(
      text(
        `${file}：视为标题或备注而略过的行：${skipped.zh}。`,
        `${file}: rows passed over as headings or notes: ${skipped.en}.`,
      ),
    );
  return notes;
}

/** An unquoted comma pushes cells past the header. A mere trailing delimiter does too, but splits no number. */
function spills({ cells }: GridRow, width: number): boolean {
  if (cells.length <= width) return false;
  return (
    cells.slice(width).some((cell) => cell?.text) ||
    /(?:^|,)\d{1,3},\d{3}(?:,|$)/.test(cells.map((cell) => cell?.text).join())
  );
}

/** Made apart from the table, because it outlives it and must not keep every cell in memory. */
function locator<Field extends string>(
  place: Omit<Grid, "rows">,
  columnOf: ReadonlyMap<Field, number>,
): Table<Field>["locate"] {
  return (line, field) => cellLocation(place, line, columnOf.get(field) ?? 0);
}
