import type { Draft, Passage } from "./model.ts";

const CONTENTS_TITLE = /^目\t?录$/;
const PAGE_NUMBER = /(?:[.…·\t]+-?|(?<=\D))\d{1,3}-?\t*$|[.…·]{3}\t*$/;
/** Converters shorten a row of dots, and lose or garble the page after it. */
const LEADER = /[.…·]{2}|[.…·].{0,3}$/;
const WHOLE_LEADER = /(?:\.{5}|…{3})\t?\d{1,3}\t*$/;
const PROSE = /，.*。|.{30}。|：$|\t指\t/;
const CLAUSE_MARK = /[。，；]/;
const OPENS_TEXT = /^(?:重要)?(?:声明|风险提示|特别提示|重要(?:内容)?提示)：?$|^本?公司及.{0,8}董事/;
const LONGEST_ENTRY = 250;
const FEWEST_ENTRIES = 3;
const LONGEST_COVER = 14;
const LONGEST_COVER_LINE = 120;

/** A heading or a contents entry without its number, its leader dots and its page. */
export function titleOf({ text, marker }: Passage): string {
  const title = text.slice(marker?.printed.length ?? 0, LONGEST_ENTRY);
  return title.replace(PAGE_NUMBER, "").replace(/[.…·\t]/g, "");
}

function pointsToPage({ text }: Passage): boolean {
  return PAGE_NUMBER.test(text) || LEADER.test(text);
}

/** The text begins where the chapters start again, by number or by title. */
function startsAgain(line: Passage, earlier: readonly Passage[]): boolean {
  const style = earlier.find(({ marker }) => marker)?.marker?.style;
  const chapters = earlier.filter(({ marker }) => !marker || marker.style === style);
  const last = chapters.findLast(({ marker }) => marker)?.marker;
  if (line.marker && line.marker.style !== style) return false;
  const countsDown = line.marker && last && line.marker.number < last.number;
  return countsDown || chapters.some((entry) => titleOf(entry) === titleOf(line));
}

/** Entries are known by where they stand, since their dots and pages seldom survive copying. */
function entriesAfter(passages: readonly Passage[], title: Passage): Passage[] {
  const following = passages.slice(title.index + 1, title.index + 1 + LONGEST_ENTRY);
  const proseAt = following.findIndex(({ text }) => text.length > LONGEST_ENTRY || PROSE.test(text));
  const lines = following.slice(0, proseAt < 0 ? undefined : proseAt);
  const paged = lines.findLastIndex(pointsToPage) + 1;
  const restart = lines.findIndex((line, index) => index >= paged && startsAgain(line, lines.slice(0, index)));
  const entries = lines.slice(0, restart < 0 ? paged : restart);
  return entries.length < FEWEST_ENTRIES ? [] : entries;
}

function findContents(passages: readonly Passage[]): Passage[] {
  const title = passages.find(({ text }) => CONTENTS_TITLE.test(text));
  const dotted = passages.filter(({ text }) => text.length <= LONGEST_ENTRY && WHOLE_LEADER.test(text));
  return [...new Set([...(title ? entriesAfter(passages, title) : []), ...dotted])];
}

function findCover(body: readonly Passage[]): Passage[] {
  const opening = body.slice(0, LONGEST_COVER);
  const end = opening.findIndex(({ text }, index) => index > 1 && (OPENS_TEXT.test(text) || text.includes("。")));
  return opening
    .slice(0, end < 0 ? undefined : end)
    .filter(({ text, marker }) => !marker && text.length < LONGEST_COVER_LINE && !CLAUSE_MARK.test(text));
}

/** A style of numbering ranks below those that were open when it first appeared. */
function placeUnderHeadings(body: readonly Passage[]): void {
  let open: Passage[] = [];
  for (const passage of body) {
    const style = passage.isRow ? undefined : passage.marker?.style;
    const level = style === "第#章" ? 0 : open.findIndex(({ marker }) => marker?.style === style);
    if (level >= 0) open = open.slice(0, level);
    passage.headings = open;
    if (style) open = [...open, passage];
  }
}

/** Divides a draft into its parts, and gives each passage the headings that it stands under. */
export function outlineOf(passages: readonly Passage[]): Pick<Draft, "cover" | "contents" | "body"> {
  const contents = findContents(passages);
  const listed = new Set(contents);
  const body = passages.filter((passage) => !listed.has(passage));
  // The key points before the contents page are numbered on their own, and head nothing after it.
  const chaptersAt = contents[0]?.index ?? 0;
  for (const part of [body.slice(0, chaptersAt), body.slice(chaptersAt)]) placeUnderHeadings(part);
  return { cover: findCover(body), contents, body };
}
