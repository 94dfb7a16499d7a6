import { inUnit } from "../draft/figures.ts";
import type { Draft, Figure, Passage } from "../draft/model.ts";
import type { SplitRow } from "./allocation-columns.ts";
import { isDataRow, isMergedName, isName } from "./allocation-rows.ts";
import { isFragment } from "./runs.ts";

export const NATIONALITY =
  /^(?:中国(?:籍|台湾|香港|澳门)?|\p{Script=Han}{1,2}国|日本|新加坡|加拿大|澳大利亚|马来西亚|印度|新西兰)$/u;

const HEADING_WORDS = /比例|数量|职务|姓名|国籍|^[例量比占]|[股份%]）$|^注|草案|有限公司|公告编号/;
const NAMES_A_PART = /^(?:首次|预留)授?予?|[合小]计/;
/** The end of a bracket, or a head count alone, cannot open a label. */
const TAIL = /^[^（]*）$|^（[^（）]*[人名]）$/;
const LABEL_LINES = 6;

interface Wrapped {
  upper: Passage[];
  lower: Passage[];
}

export interface Labelled {
  labels: string[];
  people?: Figure;
}

function isLoose(line: Passage | undefined): line is Passage {
  return (
    line !== undefined &&
    isFragment(line) &&
    !isDataRow(line) &&
    (!line.marker || /预留/.test(line.text)) &&
    (!HEADING_WORDS.test(line.text) || NAMES_A_PART.test(line.text))
  );
}

/** Nearest first. */
function looseLines({ passages }: Draft, { index }: Passage, direction: 1 | -1): Passage[] {
  const lines: Passage[] = [];
  for (let distance = 1; distance <= LABEL_LINES; distance++) {
    const line = passages[index + direction * distance];
    if (!isLoose(line)) break;
    lines.push(line);
  }
  return lines;
}

/** A centred label has as many lines below its numbers as above. Otherwise its lines all come first. */
function shareOut(draft: Draft, rows: readonly SplitRow[], isCentred: boolean): Wrapped[] {
  const taken = new Set<Passage>(rows.map(({ passage }) => passage));
  const isTail = ({ labels: [label = ""] }: SplitRow): boolean => TAIL.test(label);
  const heads = new Set(rows.filter(isTail).map(({ passage }) => draft.passages[passage.index - 1]));
  return rows.map((row) => {
    const { passage, labels } = row;
    const [upward = [], downward = []] = ([-1, 1] as const).map((direction) =>
      looseLines(draft, passage, direction).filter((line) => !taken.has(line) && !(direction > 0 && heads.has(line))),
    );
    const paired = isCentred ? Math.min(upward.length, downward.length) : 0;
    const tail = Number(TAIL.test(downward[0]?.text ?? ""));
    const upper = upward.slice(0, paired || (labels.length > 0 ? Number(isTail(row)) : undefined)).reverse();
    const lower = downward.slice(0, paired || tail);
    for (const line of lower) taken.add(line);
    return { upper, lower };
  });
}

function isEven(wrapped: Wrapped | undefined): boolean {
  return wrapped !== undefined && wrapped.upper.length > 0 && wrapped.upper.length === wrapped.lower.length;
}

function wordsIn({ text }: Passage): string[] {
  return text.split("\t").filter((cell) => !/^[\d.%]*$/.test(cell));
}

function joined(own: readonly string[], { upper, lower }: Wrapped): string[] {
  const [top, bottom] = [upper.map(wordsIn), lower.map(wordsIn)];
  // The bracket that closes the header's last cell may have a line to itself.
  if (top[0]?.join("") === "）") top.shift();
  const all = [...top.flat(), ...own, ...bottom.flat()];
  if (all.length === own.length) return all;
  const [name = "", ...rest] = own.length > 0 || lower.length > 0 ? own : all;
  if (!isName(name.replace(/^\d+/, "")) || /\d[人名]/.test(all.join(""))) return [all.join("")];
  const [nationality, post] = [true, false].map((is) => rest.filter((cell) => NATIONALITY.test(cell) === is));
  if (own.length === 0) return [name.replace(/^\d+/, ""), ...(nationality ?? []), post?.join("") ?? ""].filter(Boolean);
  const lines = [...top, ...bottom];
  const columns = (lines[0] ?? []).map((_, column) => lines.map((cells) => cells[column] ?? "").join(""));
  if (columns.length > 1 || NATIONALITY.test(columns[0] ?? "")) return [...own, ...columns];
  return [name, ...(nationality ?? []), [...top.flat(), ...(post ?? []), ...bottom.flat()].join("")];
}

/** A line end may part the number from its 人. */
function peopleOf(lines: readonly Passage[], labels: readonly string[]): Figure | undefined {
  const figures = lines.flatMap((line) => line.figures);
  const digits = /(\d+)[人名]/.exec(labels.join(""))?.[1];
  const bare = figures.find(({ printed }) => printed === digits);
  return figures.find(({ unit }) => unit === "people") ?? (bare && inUnit(bare, "people"));
}

/** Text taken from a PDF loses a wrapped label to the lines around its numbers. */
export function labelsOf(draft: Draft, rows: readonly SplitRow[]): Labelled[] {
  const centred = shareOut(draft, rows, true);
  const keepsLayout = 2 * rows.filter(({ passage }) => /\t {2}/.test(passage.raw)).length > rows.length;
  const isCentred = keepsLayout || rows.every(({ labels }, index) => labels.length > 0 || isEven(centred[index]));
  const wrapped = isCentred ? centred : shareOut(draft, rows, false);
  return rows.map(({ passage, labels: own }, index) => {
    const around = (!isMergedName(passage) && wrapped[index]) || { upper: [], lower: [] };
    const labels = joined(own, around);
    return { labels, people: peopleOf([passage, ...around.upper, ...around.lower], labels) };
  });
}
