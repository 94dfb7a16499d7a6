import { Composer, type Document, Lexer, type LineCounter, Parser } from "yaml";
import { LIMITS } from "../../formats/limits.ts";
import { InputError, type Location, type Problem, refuse } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";

/** Slips that a Chinese keyboard or a word processor makes. The parser's own message would blame the next line. */
const SLIPS: [pattern: RegExp, mend: Text][] = [
  [
    /(?<=^[ -]{0,80}\w{1,40} ?|[{,] ?\w{1,40})：/,
    text("这里是全角冒号“：”。请改为半角冒号加一个空格。", 'This is a full-width colon, "：". Use ":" and a space.'),
  ],
  [/(?<=^ {0,80})\t/, text("缩进用了制表符。请改用空格。", "The line is indented with a tab. Use spaces.")],
  [
    /(?<=^ {0,80})[\u3000\u00a0]/,
    text(
      "缩进用了全角空格或不间断空格。请改用半角空格。",
      "The line is indented with a full-width or no-break space. Use plain spaces.",
    ),
  ],
  [
    /(?<=^[ -]{0,80}[A-Za-z]{1,40}):(?=[^ \t/\\])/,
    text("冒号后缺少半角空格。请在冒号后加一个半角空格。", "Put a plain space after the colon."),
  ],
  [
    /[，、](?= ?\w{1,40}: )/,
    text("字段之间是全角标点。请改为半角逗号“,”。", 'Fields are parted by a full-width mark. Use ",".'),
  ],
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

function syntaxProblems(document: Document.Parsed, source: string, at: (offset: number) => Location): Problem[] {
  const slips = source.split("\n").flatMap((line, index) => {
    const slip = slipIn(line);
    return slip ? [{ message: slip.mend, location: { ...at(0), line: index + 1, column: slip.column } }] : [];
  });
  if (slips.length > 0) return slips;
  // After its first error the parser has lost its place, and the rest are echoes.
  return document.errors
    .slice(0, 1)
    .map(({ code, pos }) => ({ message: BY_CODE[code] ?? UNREADABLE, location: at(pos[0]) }));
}
