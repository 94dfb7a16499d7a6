import { markerOf } from "../draft/markers.ts";
import type { Draft, Passage } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { titleOf } from "../draft/outline.ts";
import { after, before, type Match, matchesIn, textOf, whole } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { isSameTitle } from "./numbering.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const NAMES_A_SECTION = /[之第/]|[一二三四五]、/;
const CHAPTER_OR_ARTICLE = new RegExp(`第(${NUMERAL})([章条])`, "g");
const QUOTED_HEADING = /“([一二三四五六七八九十]{1,3}、[^”]{2,40})”/g;
const ITEM_ABOVE = /(?:上述|前述)第?（([一二三四五六七八九十]{1,3}|\d{1,2})）[条项款]/g;
const OWN_DOCUMENT = /(?:本(?:激励|员工持股|持股)?(?:计划|办法|草案)(?:草案|（草案）)?|详见|参见)的?[“《]?$/;
const OTHER_DOCUMENT = /[》法则引南程知见定文][^，。；]{0,16}$|《[^》]*$/;
const MOST_ALIKE = 100;

function judge(reference: Match, targets: readonly Passage[], title: string | undefined): Verdict {
  const [target] = targets;
  const cited = textOf(reference);
  if (!target) {
    return verdict(
      "draft-reference",
      [reference],
      warning(`所引用的“${cited}”在本文中不存在。`, `The draft has no "${cited}" to refer to.`),
    );
  }
  const fits =
    !title || targets.some((heading) => isSameTitle(titleOf(heading), title) || titleOf(heading).includes(title));
  const objection = warning(
    `所引用的“${target.marker?.printed}”标题为“${titleOf(target).slice(0, 40)}”，不是“${title}”。`,
    `"${target.marker?.printed}" is headed "${titleOf(target).slice(0, 40)}", not "${title}".`,
  );
  return verdict("draft-reference", [reference, whole(target)], !fits && objection);
}

/** Every numbered paragraph, by its style and number. */
class Outline {
  private readonly byNumber = new Map<string, Passage[]>();

  constructor(body: readonly Passage[]) {
    for (const passage of body.filter(({ marker, isRow }) => marker && !isRow)) {
      const key = `${passage.marker?.style}${passage.marker?.number}`;
      if (!this.byNumber.get(key)?.push(passage)) this.byNumber.set(key, [passage]);
    }
  }

  find(style: string | undefined, number: number | undefined): Passage[] {
    return this.byNumber.get(`${style}${number}`)?.slice(0, MOST_ALIKE) ?? [];
  }
}

function checkChapterOrArticle(outline: Outline, match: Match): Verdict[] {
  const [numeral = "", kind] = match.groups;
  const isOwn = OWN_DOCUMENT.test(before(match)) || (kind === "章" && !OTHER_DOCUMENT.test(before(match)));
  // In a draft without articles, 第二条 is a loose name for a section.
  if (match.start === 0 || !isOwn || (kind === "条" && outline.find("第#条", 1).length === 0)) return [];
  const title = (/“$/.test(before(match)) ? /^([^”]{2,40})”/ : /^[“《]([^”》]{2,40})[”》]/).exec(after(match))?.[1];
  const isSection = title !== undefined && (markerOf(title) !== undefined || NAMES_A_SECTION.test(title));
  return [judge(match, outline.find(`第#${kind}`, wholeNumber(numeral)), isSection ? undefined : title)];
}

function checkQuotedHeading(outline: Outline, match: Match): Verdict {
  const [heading = ""] = match.groups;
  const marker = markerOf(heading);
  const targets = outline.find(marker?.style, marker?.number).sort((a, b) => a.text.length - b.text.length);
  return judge(match, targets, heading.slice(marker?.printed.length));
}

/** "上述第（三）条" needs a third item above it in its own section, in whatever style that is numbered. */
function checkItemAbove({ passages }: Draft, match: Match): Verdict[] {
  const [numeral = ""] = match.groups;
  const { index, headings } = match.passage;
  const section = headings.findLast(({ marker }) => marker?.style === "#、") ?? headings[0];
  const earlier = passages.slice(Math.max(section?.index ?? 0, index - MOST_ALIKE), index + 1);
  const style = markerOf(`（${numeral}）`)?.style;
  const alike = earlier.filter(({ marker }) => marker?.style === style);
  const isNumbered = (alike.length > 0 ? alike : earlier).some(({ marker }) => marker?.number === wholeNumber(numeral));
  return isNumbered || before(match).includes(`（${numeral}）`) ? [] : [judge(match, [], undefined)];
}

export function checkReferences({ draft }: Analysis): Verdict[] {
  const outline = new Outline(draft.body);
  return [
    ...matchesIn(draft.body, CHAPTER_OR_ARTICLE).flatMap((match) => checkChapterOrArticle(outline, match)),
    ...matchesIn(draft.body, QUOTED_HEADING).map((match) => checkQuotedHeading(outline, match)),
    ...matchesIn(draft.body, ITEM_ABOVE).flatMap((match) => checkItemAbove(draft, match)),
  ];
}
