import { isEsop } from "./grants.ts";
import type { Holder, Plan } from "./model.ts";
import { isDirectorOrOfficer, isForeign, isMajorHolder } from "./people.ts";

/** On STAR, 核心技术人员 is a post that the company designates. 核心技术（业务）人员 is only a class of staff. */
export function isCoreTechnical(label: string | undefined): boolean {
  return label?.split(/[、,，;；/]|兼任?/).some((post) => post.trim() === "核心技术人员") ?? false;
}

/** Whether the allocation table gives this person a row of their own, with post and quantity. */
export function needsOwnRow(plan: Plan, holder: Holder): boolean {
  if (isDirectorOrOfficer(holder) || isMajorHolder(holder)) return true;
  if (isEsop(plan)) return false;
  return isForeign(holder) || (plan.company.board === "star" && [holder.title, holder.group].some(isCoreTechnical));
}
