import MarkdownIt, { type Token } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";
import { refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { Block, Row, Run, Runs, Table } from "../tree.ts";

/** A document whose values are still slots. */
export interface ParsedMarkdown {
  blocks: Block[];
  header: Runs;
  mark: Runs;
}

/** A clause numbered `1.` is a paragraph like any other, so lists are off. */
const markdown = new MarkdownIt("zero")
  .enable(["heading", "fence", "hr", "blockquote", "table", "emphasis", "escape"])
  .use(cjkFriendly);

/** In a template each line is a paragraph, and blank lines and indentation mean nothing. */
function spaced(source: string): string {
  let fenced = false;
  let previous = "";
  const lines = source
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  return lines
    .map((line) => {
      const joined = fenced || (line.startsWith("|") && previous.startsWith("|"));
      if (line.startsWith("```")) fenced = !fenced;
      previous = line;
      return joined ? line : `\n${line}`;
    })
    .join("\n");
}

function runsOf(inline: Token | undefined): Runs {
  const style: Omit<Run, "text"> = {};
  return (inline?.children ?? []).flatMap(({ type, content, nesting }) => {
    const key = type.startsWith("strong") ? "bold" : type.startsWith("em") ? "italic" : undefined;
    if (key && nesting > 0) style[key] = true;
    else if (key) delete style[key];
    return content ? [{ ...style, text: content.replaceAll("<br>", "\n") }] : [];
  });
}

const lineRuns = (line: string): Runs => runsOf(markdown.parseInline(line, {})[0]);

/** Single Latin letters are variables, and `_0` is a subscript. */
function formulaRuns(formula: string): Runs {
  return formula
    .split(/(_\w|(?<![A-Za-z])[A-Za-z](?![A-Za-z]))/)
    .filter(Boolean)
    .map((part) =>
      part.startsWith("_")
        ? { text: part.slice(1), subscript: true }
        : /^[A-Za-z]$/.test(part)
          ? { text: part, italic: true }
          : { text: part },
    );
}

/** Inside a sentence, `$P_0$` is set as in a formula. */
function withVariables(runs: Runs): Runs {
  return runs.flatMap((run) =>
    run.text
      .split(/\$([A-Za-z](?:_\w)?)\$/)
      .flatMap((part, index) => (index % 2 ? formulaRuns(part) : part ? [{ ...run, text: part }] : [])),
  );
}

function fencedBlocks({ info, content }: Token, parsed: ParsedMarkdown, file: string): Block[] {
  const kind = info.trim();
  const lines = content.split("\n").filter(Boolean);
  const [first = [], second = [], third = []] = content
    .split(/^---$/m)
    .map((part) => part.split("\n").filter(Boolean).map(lineRuns));
  switch (kind) {
    case "cover":
      return [{ kind, top: first, title: second, foot: third }];
    case "title":
      return [{ kind, runs: lineRuns(lines.join("<br>")) }];
    case "contents":
      return [{ kind, title: lines.join("") }];
    case "signatures":
      return [{ kind, parties: [first, second, third].filter((party) => party.length > 0) }];
    case "formula":
      return lines.map((line) => ({ kind, runs: formulaRuns(line) }));
    case "chart":
      return [{ kind, rows: [] }];
    case "flush":
    case "centre":
    case "right":
      return first.map((runs) => ({ kind: "paragraph", style: kind, runs }));
    case "header":
    case "mark":
      parsed[kind] = first.flat();
      return [];
    default:
      return refuse(
        text(
          `这份文件或其引用的模板中，“\`\`\`${kind}”不是可用的版式。`,
          `In this document or a template that it includes, "\`\`\`${kind}" is not a kind of block.`,
        ),
        { location: startOf(file) },
      );
  }
}

/** A cell of `<` joins the one to its left, and a cell of `^` the one above. */
function merge(grid: readonly Runs[][]): Row[] {
  const is = (sign: string, runs: Runs | undefined): boolean => runs?.length === 1 && runs[0]?.text === sign;
  return grid.map((row, y) =>
    row.flatMap((runs, x) => {
      if (is("<", runs) || is("^", runs)) return [];
      let [columnSpan, rowSpan] = [1, 1];
      while (is("<", row[x + columnSpan])) columnSpan++;
      while (is("^", grid[y + rowSpan]?.[x])) rowSpan++;
      return [{ runs, ...(columnSpan > 1 && { columnSpan }), ...(rowSpan > 1 && { rowSpan }) }];
    }),
  );
}

function tableOf(tokens: readonly Token[]): Table {
  const grid: Runs[][] = [];
  for (const token of tokens) {
    if (token.type === "tr_open") grid.push([]);
    if (token.type === "inline") grid.at(-1)?.push(runsOf(token));
  }
  const align = tokens
    .filter(({ type }) => type === "th_open")
    .map((cell) => String(cell.attrGet("style")))
    .map((style) => (style.endsWith("right") ? "right" : style.endsWith("center") ? "centre" : "left"));
  const rows = merge(grid);
  // The header is as deep as its tallest cell. One with no words in it is left out.
  const depth = Math.max(...(rows[0] ?? []).map(({ rowSpan = 1 }) => rowSpan));
  return {
    kind: "table",
    align,
    head: grid[0]?.some((runs) => runs.length > 0) ? rows.slice(0, depth) : [],
    body: rows.slice(depth),
  };
}

export function parseMarkdown(source: string, file: string): ParsedMarkdown {
  const tokens = markdown.parse(spaced(source), {});
  const parsed: ParsedMarkdown = { blocks: [], header: [], mark: [] };
  const { blocks } = parsed;
  for (const [index, token] of tokens.entries()) {
    const runs = (): Runs => withVariables(runsOf(tokens[index + 1]));
    if (token.type === "paragraph_open")
      blocks.push({ kind: "paragraph", style: token.level > 0 ? "note" : "body", runs: runs() });
    else if (token.type === "fence") blocks.push(...fencedBlocks(token, parsed, file));
    else if (token.type === "hr") blocks.push({ kind: "page-break" });
    else if (token.type === "table_open")
      blocks.push(
        tableOf(
          tokens.slice(
            index,
            tokens.findIndex(({ type }, at) => at > index && type === "table_close"),
          ),
        ),
      );
    else if (token.type === "heading_open") {
      const newPage = blocks.at(-1)?.kind === "page-break" && blocks.pop();
      blocks.push({
        kind: "heading",
        level: Math.min(token.markup.length, 3) as 1 | 2 | 3,
        runs: runs(),
        ...(newPage && { newPage: true }),
      });
    }
  }
  return parsed;
}
