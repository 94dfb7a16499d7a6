import { sumShares } from "../values/shares.ts";
import type { Grant, Group, Holder, Plan, Role } from "./model.ts";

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

/** One id in two grants is one person. */
export function rowsByPerson(grants: readonly Grant[]): Map<string, [Holder, ...Holder[]]> {
  const people = new Map<string, [Holder, ...Holder[]]>();
  for (const holder of grants.flatMap((grant) => grant.holders)) {
    if (!people.get(holder.id)?.push(holder)) people.set(holder.id, [holder]);
  }
  return people;
}

/** Undefined where nobody is listed, or where unnamed groups of two awards may share members. */
export function headCount(grants: readonly Grant[]): number | undefined {
  const groups = grants.flatMap(unnamedGroups);
  const mayOverlap = groups.length > 0 && new Set(grants.map((grant) => grant.award)).size > 1;
  if (mayOverlap || grants.some((grant) => grant.holders.length + grant.allocation.length === 0)) return undefined;
  return rowsByPerson(grants).size + sumShares(groups, (group) => group.people);
}

/** Posts that a title gives away. Each must be a whole post: a 监事会办公室主任 is no supervisor. */
const POSTS: [Role, RegExp][] = [
  ["independent-director", /(?<!非)独立(?:非执行)?董事$|^独董$|(?<!non-?)independent(?:non-executive)?director$/i],
  ["outside-director", /外部董事$|outsidedirector$/i],
  ["supervisor", /^(?:职工|职工代表|股东代表|非职工代表|外部)?监事(?:长|会(?:副?主席|召集人))?$/],
  ["director", /^(?:副|执行|非独立|非执行|职工|职工代表)?董事长?$/],
  ["officer", /^(?:(?:常务|执行|高级)?副?(?:总经理|总裁)|财务总监|财务负责人|总会计师|董事会秘书|董秘)$/],
];

export function postsIn(title: string): Role[] {
  if (!/[董监总]|财务|director/i.test(title)) return [];
  const held = title.replace(/不(?:含|包[含括])[^)）]*/g, "");
  // A space may part two posts or lie within one.
  const posts = [held, held.replace(/\s/g, "")]
    .flatMap((spelling) => spelling.split(/[、,，;；/|&()（）及和暨]|兼任?|(?<=\p{Script=Han})\s+/u))
    .map((post) =>
      post.replace(/\s/g, "").replace(/^(?:现任)?(?:本?公司)?(?:第.{1,3}届(?:[董监]事会(?=.*[董监]事))?)?/, ""),
    );
  return POSTS.filter(([, pattern]) => posts.some((post) => pattern.test(post))).map(([role]) => role);
}

/** A director or a senior officer, by `role` or, where that is left out, by title. */
export function isDirectorOrOfficer({ role, title }: Pick<Holder, "role" | "title">): boolean {
  const roles = role ? [role] : postsIn(title ?? "");
  return roles.some((post) => post === "officer" || post.endsWith("director"));
}

export function isDirector({ role, title }: Holder): boolean {
  return (role ? [role] : postsIn(title ?? "")).some((post) => post.endsWith("director"));
}

/** Whether a group's label says that directors or officers are in it. */
export function namesOfficers({ group }: Group): boolean {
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
