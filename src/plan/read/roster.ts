import { doubtAbout, identifierText, plainDigits, storedText } from "../../formats/tables/cells.ts";
import type { Cell } from "../../formats/tables/grid.ts";
import { readTable, type Table, type TableRow } from "../../formats/tables/table.ts";
import { type Problem, refuseAny } from "../../messages/problem.ts";
import { listOf, sentences, type Text, text } from "../../messages/text.ts";
import { grouped } from "../../values/format.ts";
import { tidy, Unreadable } from "../../values/parse.ts";
import type { Holder } from "../model.ts";
import { choiceFrom, definition, dereference, type SchemaNode } from "../schema.ts";
import type { Attached, Attachment } from "./attachments.ts";
import { readValue } from "./convert.ts";
import { ROLE_SYNONYMS, ROSTER_COLUMNS, type RosterField } from "./roster-columns.ts";
import { notAChoice } from "./structure.ts";

export type RosterEntry = Omit<Holder, "path">;

type CellReader = (cell: Cell) => unknown;

const NOTHING = /^(?:[-—–/]+|n\/a|无|不适用)$/i;
const ODD_UNIT = /(?<=[(（/:：]\s?)(?:[十百千]万?[股份元]|手)(?![\p{Script=Han}])/u;

export async function readRoster(input: Attachment): Promise<Attached<RosterEntry[]>> {
  const table = await readTable(input, ROSTER_COLUMNS);
  const fields = (Object.keys(ROSTER_COLUMNS) as RosterField[]).filter((field) => table.headerOf(field));
  const readers = new Map(fields.map((field) => [field, cellReader(field, table)]));
  const problems: Problem[] = [];
  const isStruckOut = (row: TableRow): boolean =>
    row.kind !== "person" || table.cell(row, "id")?.struck === "whole" || table.cell(row, "name")?.struck === "whole";
  const struckRows = struckRowNotes(
    table.rows.filter((row) => row.kind === "person" && isStruckOut(row)),
    table,
    input.file,
  );

  const read = (row: TableRow, field: RosterField): unknown => {
    const cell = table.cell(row, field);
    // A total is only a check on the rows, and a row that is struck out as a whole gets a note.
    if (cell?.uncalculated && row.kind !== "person") return undefined;
    const doubt = doubtAbout(cell?.struck === "whole" && isStruckOut(row) ? { ...cell, struck: undefined } : cell);
    const absent = !cell || NOTHING.test(cell.text);
    const value = doubt ?? (absent ? undefined : readers.get(field)?.(cell));
    const needed = absent && row.kind === "person" && ROSTER_COLUMNS[field].required;
    if (!needed && !(value instanceof Unreadable)) return value;
    const header = table.headerOf(field).replace(/\s+/g, "");
    const message =
      value instanceof Unreadable
        ? sentences(text(`${header}：`, `${header}:`), value.message)
        : text(`“${header}”是空的。请补填。`, `"${header}" is empty. Fill it in.`);
    problems.push({ message, location: table.locate(row.line, field) });
    return undefined;
  };

  const people: RosterEntry[] = [];
  const lines: number[] = [];
  const sums = { total: 0, subtotal: 0, reserve: 0 };
  for (const row of table.rows) {
    if (row.kind === "person") {
      const person: Record<string, unknown> = {};
      for (const field of fields) {
        const value = read(row, field);
        if (value !== undefined) person[field] = value;
      }
      people.push(person as unknown as RosterEntry);
      lines.push(row.line);
      sums.total += Number(person.quantity);
      sums.subtotal += Number(person.quantity);
      continue;
    }
    const stated = table.cell(row, "quantity")?.merged ? undefined : read(row, "quantity");
    if (row.kind === "reserve") {
      sums.reserve += Number(stated ?? 0);
      continue;
    }
    const sum = sums[row.kind];
    const fits = [sums.total, sums.subtotal, sums.total + sums.reserve].includes(Number(stated));
    if (typeof stated === "number" && !Number.isNaN(sums.total) && !fits) {
      problems.push({
        message: sentences(wrongTotal(row.kind, stated, sum), ...struckRows),
        location: table.locate(row.line, "quantity"),
      });
    }
    sums.subtotal = 0;
  }
  refuseAny(problems);
  return {
    content: people,
    notes: [...struckRows, ...table.notes(), ...idNumberNotes(people, input.file)],
    locate: rosterLocator(lines, table.locate),
  };
}

function rosterLocator(lines: readonly number[], locate: Table<RosterField>["locate"]): Attached<unknown>["locate"] {
  return ([index, field = "id"]) => {
    const line = lines[Number(index)];
    return line === undefined ? undefined : locate(line, field as RosterField);
  };
}

/** HR strikes out both those who were dropped before the grant and those who left after it. */
function struckRowNotes(rows: readonly TableRow[], table: Table<RosterField>, file: string): Text[] {
  if (rows.length === 0) return [];
  const who = listOf(
    rows.map((row) => {
      const name = table.cell(row, "name")?.text;
      return text(`第 ${row.line} 行（${name}）`, `row ${row.line} (${name})`);
    }),
  );
  return [
    text(
      `${file}：${who.zh}带删除线，但仍计入名单。已取消授予的，请删去该行；授予后离职或放弃的，请去掉删除线并在 events 中记录。`,
      `${file}: struck through, but still counted: ${who.en}. If the grant was cancelled, delete the row. If the person left or declined afterwards, remove the strike and record an event.`,
    ),
  ];
}

function wrongTotal(kind: "total" | "subtotal", stated: number, sum: number): Text {
  const label = kind === "total" ? "合计" : "小计";
  return text(
    `${label}为 ${grouped(stated)}，而各行相加为 ${grouped(sum)}。请核对是否漏行或填错。`,
    `The ${kind} (${label}) is ${grouped(stated)}, but the rows add up to ${grouped(sum)}. Look for a missing or wrong row.`,
  );
}

function cellReader(field: RosterField, table: Table<RosterField>): CellReader {
  const shape = dereference(definition("AllocationRow").properties?.[field] ?? {});
  const header = table.headerOf(field);
  const read = valueReader(field, shape, header, table.surroundings);
  if (!["id", "name", "idNumber", "securitiesAccount", "quantity", "priorShares", "pay"].includes(field)) return read;
  return (cell) =>
    cell.merged
      ? new Unreadable(
          "这是合并单元格，无法确定属于谁。请取消合并，每人各填一格。",
          "The cell is merged, so it is unclear whose this is. Unmerge it and give each person their own.",
        )
      : read(cell);
}

function valueReader(field: RosterField, shape: SchemaNode, header: string, surroundings: string): CellReader {
  switch (field) {
    case "id":
    case "idNumber":
    case "securitiesAccount":
      return (cell) => {
        const typed = identifierText(cell, header);
        return typed instanceof Unreadable ? typed : readValue(typed, shape);
      };
    case "role":
      return ({ text: typed }) =>
        ROLE_SYNONYMS[tidy(typed)] ??
        choiceFrom(shape, typed) ??
        new Unreadable(notAChoice(typed, shape).zh, notAChoice(typed, shape).en);
    case "quantity":
    case "priorShares":
    case "pay": {
      const scale = scaleOf(header, surroundings, field === "pay" ? "元" : "股份");
      const odd = (ODD_UNIT.exec(header) ?? (field === "pay" ? null : ODD_UNIT.exec(surroundings)))?.[0];
      if (odd)
        return () =>
          new Unreadable(
            `不支持以“${odd}”为单位。请换算后再填。`,
            `The unit "${odd}" is not supported. Convert the figures.`,
          );
      return (cell) => {
        if (!scale && cell.number !== undefined && /[万亿]/.test(cell.text)) {
          return new Unreadable(
            `单元格显示“${cell.text}”，实际存的是 ${storedText(cell)}。请在表头写明单位，并取消该显示格式。`,
            `The cell shows "${cell.text}" but holds ${storedText(cell)}. Give the unit in the header and remove that display format.`,
          );
        }
        const typed = plainDigits(storedText(cell));
        return readValue(/^[\d,.]+$/.test(tidy(typed)) ? typed + scale : typed, shape);
      };
    }
    case "lastSale":
      return (cell) => readValue(cell.possibleDate ?? storedText(cell), shape);
    default:
      return (cell) => readValue(shape["x-value"] === "text" ? cell.text : storedText(cell), shape);
  }
}

/** 万 or 亿, where the header or a line such as 单位：万股 says so. The header has the last word. */
function scaleOf(header: string, surroundings: string, units: string): string {
  const inHeader = new RegExp(`([万亿])|[(/:][${units}]\\)?$|10,?000|10k`, "i").exec(tidy(header));
  if (inHeader) return inHeader[1] ?? (/10/.test(inHeader[0]) ? "万" : "");
  return (
    new RegExp(`(?:单位[^\\n万亿]{0,6}|\\()([万亿])(?:[${units}]|$|\\))`, "m").exec(
      surroundings.normalize("NFKC"),
    )?.[1] ?? ""
  );
}

/** The last character of a resident's ID number is a check on the other 17 (GB 11643). */
function idNumberNotes(people: readonly RosterEntry[], file: string): Text[] {
  const doubtful = people.filter(({ idNumber = "" }) => {
    if (!/^\d{17}[\dx]$/i.test(idNumber)) return false;
    return [...idNumber].reduce((sum, digit) => (sum * 2 + (/\d/.test(digit) ? Number(digit) : 10)) % 11, 0) !== 1;
  });
  const ids = listOf(doubtful.map(({ id }) => id));
  return doubtful.length === 0
    ? []
    : [
        text(
          `${file}：${ids.zh} 的身份证号码校验位不符，请核对。`,
          `${file}: the ID number of ${ids.en} fails its checksum. Check it.`,
        ),
      ];
}
