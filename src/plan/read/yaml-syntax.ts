import { Composer, type Document, Lexer, type LineCounter, Parser, visit } from "yaml";
import { LIMITS } from "../../formats/limits.ts";
import { InputError, type Location, type Problem, refuse } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";

export const FULL_WIDTH = {
  colon: text(
    "这里是全角冒号“：”。请改为半角冒号加一个空格。",
    'This is a full-width colon, "：". Use ":" and a space.',
  ),
  comma: text("字段之间是全角标点。请改为半角逗号“,”。", 'Fields are parted by a full-width mark. Use ",".'),
  listComma: text(
    "列表中有全角标点，它前后的内容会被当作一项。请用半角逗号“,”分隔各项。",
    'A full-width mark does not part the entries of a list, so this would be read as one. Use ",".',
  ),
  quotes: text(
    '这里是全角引号，会被当作内容。请改为半角引号 "，或删去。',
    'A full-width quote would be read as part of the text. Use a plain ", or remove it.',
  ),
  brackets: text("这里是全角括号。请改为半角的 [ ] 或 { }。", "This is a full-width bracket. Use plain [ ] or { }."),
  dash: text(
    "列表项的开头是全角横线。请改为半角“-”加一个空格。",
    'The entry starts with a full-width dash. Use "-" and a space.',
  ),
  comment: text(
    "“#”或它前面的空格是全角的，注释会被当作内容。请改为半角空格加“#”。",
    'With a full-width "#", or a full-width space before it, the comment would be read as text. Use a plain space and "#".',
  ),
  indent: text(
    "缩进用了全角空格或不间断空格。请改用半角空格。",
    "The line is indented with a full-width or no-break space. Use plain spaces.",
  ),
  spaceAfterColon: text(
    "冒号或“-”之后是全角空格或不间断空格。请改为半角空格。",
    "A full-width or no-break space follows the colon or dash. Use a plain space.",
  ),
  trailingSpace: text(
    "这里多了一个看不见的全角空格或不间断空格。请删去。",
    "There is an invisible full-width or no-break space here. Remove it.",
  ),
};

/** Slips that a Chinese keyboard or a word processor makes. The parser's own message would blame the next line. */
const SLIPS: [pattern: RegExp, mend: Text][] = [
  [/(?<=^[ -]{0,80}"?\w[\w-]{0,40}"? ?|[{,] ?"?\w{1,40}"?)：/, FULL_WIDTH.colon],
  [/(?<=^ {0,80})\t/, text("缩进用了制表符。请改用空格。", "The line is indented with a tab. Use spaces.")],
  [/(?<=^ {0,80})[\u3000\u00a0]/, FULL_WIDTH.indent],
  [/(?<=^ {0,80})[－—]/, FULL_WIDTH.dash],
  [/(?<=(?:^|:) ?[\u3000\u00a0]{0,9}|["'\]}|>] ?)[\u3000\u00a0](?=\s*(?:$|#|[,\]}]))/, FULL_WIDTH.trailingSpace],
  [/(?<=^ {0,80}- ?|\w"?:|\w: (?=.[[{"])|, ?(?=.[[{"]))[\u3000\u00a0]/, FULL_WIDTH.spaceAfterColon],
  [
    /(?<=^[ -]{0,80}[A-Za-z]{1,40}):(?=[^ \t/\\])/,
    text("冒号后缺少半角空格。请在冒号后加一个半角空格。", "Put a plain space after the colon."),
  ],
  [/[，、；](?=\s?\w{1,40}: )|(?<=["'\]}] ?)[，、；](?=\s*(?:$|["'[{\w]))|(?<=[{[].*)，\s*$/, FULL_WIDTH.comma],
  [/(?<=[^\s,{])\u3000(?=\w{1,40}: )/, FULL_WIDTH.comma],
  [/(?<=: "[^"“]*)[”“](?=[^"]*$)|(?<=: )[“”](?=[^”]*(?:"|: ))/, FULL_WIDTH.quotes],
  [/(?<=: |- )[｛［]|(?<=\{[^}]*)｝|(?<=\[[^\]【]*)[］】]/, FULL_WIDTH.brackets],
];

const BY_CODE: Record<string, Text> = {
  MISSING_CHAR: text(
    "引号或括号没有配对，或字段后缺少冒号。多段文字请在冒号后写“|”，再另起一行、缩进书写。",
    'A quote or a bracket is not closed, or a field lacks its colon. For several paragraphs, put "|" after the colon and indent them below.',
  ),
  BAD_INDENT: text(
    "缩进不齐，或括号没有闭合。同一层的字段须左对齐。",
    "The indentation is uneven, or a bracket is not closed. Line up the fields of one level.",
  ),
  BAD_DQ_ESCAPE: text(
    "双引号内的反斜杠有特殊含义。请改用单引号，或把路径写成 a/b。",
    "A backslash is special inside double quotes. Use single quotes, or write the path as a/b.",
  ),
};

const UNREADABLE = text(
  "这一行无法读取。请检查缩进是否与上下行对齐；内容含有冒号、逗号、括号或以符号开头的，请加上引号。",
  "This line cannot be read. Check that it lines up with its neighbours, and quote any text that holds a colon, a comma or brackets, or starts with a symbol.",
);

export function slipIn(line: string): { column: number; mend: Text } | undefined {
  if (line.trimStart().startsWith("#")) return undefined;
  for (const [pattern, mend] of SLIPS) {
    const found = pattern.exec(line.slice(0, 1000));
    if (found) return { column: found.index + 1, mend };
  }
  return undefined;
}

/** A `#` starts a comment only after a space. Either way round, a slip would reach a contract unseen. */
export function hashSlip(typed: string, comment: string | null | undefined): Text | undefined {
  if (/[^\sA-Za-z]# /.test(typed))
    return text(
      "“#”前没有空格，其后的注释会被当作内容。请在“#”前加一个空格；“#”确是内容的，请给整个值加上引号。",
      'With no space before "#", the comment would be read as text. Add a space, or quote the whole value if "#" belongs to it.',
    );
  if (/^[A-Z]?\d+[楼栋幢座室]/.test(comment ?? ""))
    return text(
      `“#${comment}”会被当作注释略去。请给整个值加上引号；确是注释的，请在“#”后加一个空格。`,
      `"#${comment}" would be dropped as a comment. Quote the whole value, or put a space after "#" if it is one.`,
    );
  return undefined;
}

export function tooDeep(location: Location): never {
  return refuse(
    text(`嵌套超过 ${LIMITS.nesting} 层的上限。`, `Nesting is over the limit of ${LIMITS.nesting} levels.`),
    { location },
  );
}

/** Parses YAML or JSON with every scalar left as the text that was typed. */
export function parseYaml(source: string, lines: LineCounter, at: (offset: number) => Location): Document.Parsed {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  // Fed by hand, so that endless nesting is refused before it is built.
  function* tokens(): ReturnType<Parser["parse"]> {
    for (const lexeme of new Lexer().lex(source)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > LIMITS.nesting + 2) tooDeep(at(parser.offset));
    }
    yield* parser.end();
  }
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
  const [document, second] = composer.compose(tokens(), true, source.length);
  if (second?.contents) {
    refuse(
      text(
        "一个文件只能写一份计划。请删去“---”及其后的内容。",
        'A file holds one plan. Remove "---" and what follows it.',
      ),
      { location: at(second.range[0]) },
    );
  }
  if (!document) throw new Error("the composer always gives a document");
  if (document.errors.length > 0) throw new InputError(syntaxProblems(document, source, at));
  return document;
}

/** The lines under a `|` or a `>`, where full-width marks and indents are as they should be. */
function linesOfProse(document: Document.Parsed, at: (offset: number) => Location): Set<number> {
  const lines = new Set<number>();
  visit(document, {
    Scalar(_, { type, range }) {
      if (!range || !type?.startsWith("BLOCK")) return;
      for (let line = at(range[0]).line + 1; line <= at(range[1] - 1).line; line++) lines.add(line);
    },
  });
  return lines;
}

function syntaxProblems(document: Document.Parsed, source: string, at: (offset: number) => Location): Problem[] {
  const prose = linesOfProse(document, at);
  const slips = source.split("\n").flatMap((line, index) => {
    const slip = !prose.has(index + 1) && slipIn(line);
    return slip ? [{ message: slip.mend, location: { ...at(0), line: index + 1, column: slip.column } }] : [];
  });
  if (slips.length > 0) return slips;
  // After its first error the parser has lost its place, and the rest are echoes.
  return document.errors
    .slice(0, 1)
    .map(({ code, pos }) => ({ message: BY_CODE[code] ?? UNREADABLE, location: at(pos[0]) }));
}
