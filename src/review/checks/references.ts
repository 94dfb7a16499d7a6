import { titleOf } from "../draft/draft.ts";
import { markerOf } from "../draft/markers.ts";
import type { Passage } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { after, before, type Match, matchesIn, textOf, whole } from "../draft/spots.ts";
import type { Facts } from "../facts/facts.ts";
import { isSameTitle } from "./numbering.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const CHAPTER_OR_ARTICLE = new RegExp(`第(${NUMERAL})([章条])`, "g");
const QUOTED_HEADING = /“([一二三四五六七八九十]{1,3}、[^”]{2,40})”/g;
const ITEM_ABOVE = /(?:上述|前述)第?（([一二三四五六七八九十]{1,3}|\d{1,2})）[条项款]/g;
const OWN_DOCUMENT = /(?:本(?:激励|员工持股|持股)?(?:计划|办法|草案)(?:草案|（草案）)?|详见|参见)的?[“《]?$/;
const OTHER_DOCUMENT = /[》法则引南程知见定文][^，。；]{0,16}$/;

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

export function checkReferences({ draft: { body }, identity }: Facts): Verdict[] {
  // A summary or a notice refers to chapters of the full plan.
  if (identity.kind !== "plan") return [];
  const headings = body.filter(({ marker, isRow }) => marker && !isRow);
  const numbered = (style: string | undefined, number?: number): Passage[] =>
    headings.filter(({ marker }) => marker?.style === style && (number === undefined || marker?.number === number));
  const chapters = matchesIn(body, CHAPTER_OR_ARTICLE).flatMap((match) => {
    const [numeral = "", kind] = match.groups;
    const isOwn = OWN_DOCUMENT.test(before(match)) || (kind === "章" && !OTHER_DOCUMENT.test(before(match)));
    if (match.start === 0 || !isOwn || (kind === "条" && numbered("第#条").length === 0)) return [];
    const title = (/“$/.test(before(match)) ? /^([^”]{2,40})”/ : /^[“《]([^”》]{2,40})[”》]/).exec(after(match))?.[1];
    const isSection = title !== undefined && (markerOf(title) !== undefined || /[之第/]|[一二三四五]、/.test(title));
    return [judge(match, numbered(`第#${kind}`, wholeNumber(numeral)), isSection ? undefined : title)];
  });
  const quoted = matchesIn(body, QUOTED_HEADING).map((match) => {
    const marker = markerOf(match.groups[0] ?? "");
    const targets = numbered(marker?.style, marker?.number).toSorted((a, b) => a.text.length - b.text.length);
    return judge(match, targets, match.groups[0]?.slice(marker?.printed.length));
  });
  const items = matchesIn(body, ITEM_ABOVE).flatMap((match) => {
    const cited = `（${match.groups[0]}）`;
    const section =
      match.passage.headings.findLast(({ marker }) => marker?.style === "#、") ?? match.passage.headings[0];
    const earlier = body.filter(({ index }) => index >= (section?.index ?? 0) && index <= match.passage.index);
    const isThere = earlier.some(
      (passage) =>
        passage.text.slice(0, passage === match.passage ? match.start : undefined).includes(cited) ||
        (passage.marker?.number === wholeNumber(match.groups[0] ?? "") &&
          !earlier.some(({ marker }) => marker?.style === markerOf(cited)?.style)),
    );
    return isThere ? [] : [judge(match, [], undefined)];
  });
  return [...chapters, ...quoted, ...items];
}
