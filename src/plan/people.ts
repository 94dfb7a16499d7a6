import { sumShares } from "../values/shares.ts";
import { grantsOf } from "./grants.ts";
import { identify } from "./identity.ts";
import type { Grant, Group, Holder, Plan, Role } from "./model.ts";
import { everyoneIn } from "./reallocations.ts";

export function isGroup(row: Holder | Group): row is Group {
  return "people" in row;
}

/** Groups whose members the file does not name. */
export function unnamedGroups(grant: Grant): Group[] {
  return grant.roster ? [] : grant.allocation.filter(isGroup);
}

/** False where some of the grant goes to people whom the file does not name. */
export function namesEveryone(grant: Grant): boolean {
  return grant.holders.length > 0 && unnamedGroups(grant).length === 0;
}

/** The rows of each id, which is what accounts and a holder's papers go by. To count people, use `identify`. */
export function rowsByPerson(plan: Plan): Map<string, [Holder, ...Holder[]]> {
  const people = new Map<string, [Holder, ...Holder[]]>();
  for (const holder of grantsOf(plan).flatMap((grant) => everyoneIn(plan, grant))) {
    if (!people.get(holder.id)?.push(holder)) people.set(holder.id, [holder]);
  }
  return people;
}

/** Undefined where nobody is listed, or where unnamed groups of two awards may share members. */
export function headCount(grants: readonly Grant[]): number | undefined {
  const groups = grants.flatMap(unnamedGroups);
  const mayOverlap = groups.length > 0 && new Set(grants.map((grant) => grant.award)).size > 1;
  if (mayOverlap || grants.some((grant) => grant.holders.length + grant.allocation.length === 0)) return undefined;
  return identify(grants).all.length + sumShares(groups, (group) => group.people);
}

/** Posts that a title gives away. Each must be a whole post: a 监事会办公室主任 is no supervisor. */
const POSTS: [Role, RegExp][] = [
  [
    "independent-director",
    /(?<!非)独立(?:非执行)?董事(?:候选人)?$|^独董$|(?<!non-?)independent(?:non-?executive)?director$/i,
  ],
  ["outside-director", /外部董事$|(?:outside|external)director$/i],
  [
    "supervisor",
    /^(?:(?:非?职工|股东)(?:代表)?|外部|独立|专职)?监事(?:长|代表|会(?:副?主席|召集人|成员))?$|(?:supervisoryboard|boardofsupervisors)$/i,
  ],
  ["director", /^(?:副|执行|非独立|非执行|职工|职工代表)?董事长?$/],
  ["officer", /^(?:(?:常务|执行|高级)?副?(?:总经理|总裁)|财务总监|财务负责人|首席财务官|总会计师|董事会秘书|董秘)$/],
];

const CLOSE_FAMILY = "(?:配偶|妻子?|丈?夫|父亲?|母亲?|父母|[儿长次]?子|[长次]?女儿?|子女)";
/** The holder, or their spouse, parent or child. A spouse's parent or a sibling's child is not barred. */
const MAJOR_HOLDER = new RegExp(
  "^(?:共同)?(?:实际控制人|实控人|控股股东|(?:持股|持有公司)?5%以上(?:股份)?的?股东)(?:之一)?" +
    `(?:(?:(?:[^之的配偶妻夫兄弟姐妹]{2,3}(?:先生|女士)?)?[之的])?${CLOSE_FAMILY})?$`,
);

/** The posts that a title lists, each on its own. */
function partsOf(title: string): string[] {
  const held = title
    .normalize("NFKC")
    .replace(/[\u200b-\u200d\ufeff]/g, "")
    .replaceAll("獨", "独")
    .replaceAll("監", "监")
    .replace(/不(?:含|包[含括])[^)]*/g, "")
    .replace(/董事\s*\((独立|外部)\)/g, "$1董事");
  // A space may part two posts or lie within one.
  return [held, held.replace(/\s/g, "")]
    .flatMap((spelling) => spelling.split(/[、,;/\\|&+()[\]【】。·及和暨]|兼任?|(?<=\p{Script=Han})[\s.—-]+/u))
    .map((post) =>
      post.replace(/\s/g, "").replace(/^(?:现任)?(?:本?公司)?(?:第.{1,3}届(?:[董监]事会(?=.*[董监]事))?)?/, ""),
    )
    .filter((post) => !/^(?:原|前任|曾任)/.test(post));
}

export function postsIn(title: string): Role[] {
  if (!/[董监監总]|财务|director|supervisor/i.test(title)) return [];
  const posts = partsOf(title);
  return POSTS.filter(([, pattern]) => posts.some((post) => pattern.test(post))).map(([role]) => role);
}

/** A role names one post, and the title may show more. */
function postsOf({ role, title }: Pick<Holder, "role" | "title">): Role[] {
  return [...(role ? [role] : []), ...postsIn(title ?? "")];
}

export function isDirectorOrOfficer(row: Pick<Holder, "role" | "title">): boolean {
  return postsOf(row).some((post) => post === "officer" || post.endsWith("director"));
}

export function isDirector(row: Holder): boolean {
  return postsOf(row).some((post) => post.endsWith("director"));
}

/** A 5% holder, a controller or their close family, by `majorHolder` or by title. */
export function isMajorHolder({ majorHolder, title = "" }: Holder): boolean {
  return majorHolder || (/控|股东/.test(title) && partsOf(title).some((post) => MAJOR_HOLDER.test(post)));
}

/** Whether a group's label says that directors or officers are in it. */
function namesOfficers({ group }: Group): boolean {
  return /董事|高级管理人员/.test(group);
}

export function includesDirectorsOrOfficers(plan: Plan): boolean {
  const rows = plan.awards.flatMap((award) => award.grants).flatMap((grant) => [...grant.allocation, ...grant.holders]);
  return rows.some((row) => isDirectorOrOfficer(row) || (isGroup(row) && namesOfficers(row)));
}

const MAINLAND = /^(?:中国|中华人民共和国|中国大陆|中国内地|中国籍|china|chinese|prc|cn|chn)$/i;

/** Residents of Hong Kong, Macao and Taiwan count too: filings disclose them in the same way. */
export function isForeign({ nationality }: Holder): boolean {
  return nationality !== undefined && !MAINLAND.test(nationality);
}
