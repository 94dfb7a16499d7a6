import { matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { failure, type Verdict, verdict, warning } from "./verdict.ts";

const EMPTY = /【[●•·*＊_Xx×…?？]{0,12}】|\[[●•·*_Xx×…]{0,12}\](?=[万亿股份元人名%年月日个])|\[[●•…]{1,12}\]|〔〕/g;
const SUSPECT = new RegExp(
  [
    // 【2006】175号 is the number of a circular.
    "【(?!\\d{4}】第?\\d+号)[^【】]{0,60}[^【】●•·*＊_Xx×…?？]】",
    "_{2,}",
    "(?<![A-Za-z])(?:[Xx]{2,}|×{2,}|20\\d?[Xx]{1,2}|TBD|TODO)(?![A-Za-z])",
    "(?<![【[])[●*?？]{1,6}(?=万?[股份元]|人[，。）]|%|个月)",
    "待补充|待填写?|待更新|（待(?:定|确认)）|[为：]待定",
    "(?<![\\d〇零一二三四五六七八九十])年月日|\\d年月(?=日|$)",
    "(?<=共计|合计|不超过|每股|(?:价格|数量|期)为)(?:万[股份元]|元/股|个月|[人元%])(?=[，。；）])",
    "错误[!！]未(?:定义书签|找到引用源)",
  ].join("|"),
  "g",
);
const SIGNATURE = /签[字名章署]|盖章|^日期：|律师：_+$/;
/** A shareholder fills in the proxy form. */
const PROXY = /委托_+[^。]{0,40}出席/;

export function checkBlanks({ draft: { passages } }: Analysis): Verdict[] {
  const prose = passages.filter(({ text }) => !(SIGNATURE.test(text) && text.length < 60) && !PROXY.test(text));
  return [
    verdict("draft-blank", []),
    ...matchesIn(prose, EMPTY).map((match) =>
      verdict(
        "draft-blank",
        [match],
        failure(`此处留有空白“${textOf(match)}”，尚未填写。`, `The blank "${textOf(match)}" is not filled in.`),
      ),
    ),
    ...matchesIn(prose, SUSPECT).map((match) =>
      verdict(
        "draft-blank",
        [match],
        warning(
          `“${textOf(match)}”像是尚待填写或确认的内容。`,
          `"${textOf(match)}" looks like something still to be filled in or confirmed.`,
        ),
      ),
    ),
  ];
}
