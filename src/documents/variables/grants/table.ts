import { capitalOn } from "../../../ledger/capital/capital.ts";
import { type Allotment, type GrantPosition, peopleIn } from "../../../ledger/position.ts";
import { factorUntil } from "../../../plan/adjustments.ts";
import { isEsop } from "../../../plan/grants.ts";
import { needsOwnRow } from "../../../plan/named-people.ts";
import { isDirectorOrOfficer, namesEveryone } from "../../../plan/people.ts";
import { chineseDate } from "../../../values/chinese.ts";
import type { Day } from "../../../values/day.ts";
import type { Shares } from "../../../values/exact.ts";
import { wanShares } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { titleOf } from "../allocation.ts";
import { type PlanContext, shareText } from "../common.ts";
import { ofCapitalText } from "../structure.ts";

const sharesOf = ({ parts }: Allotment): Shares => sumShares(parts, Number);

/** Who holds a grant on a day, as the public may see it: no account and no ID number. */
export function tableVariables(context: PlanContext, position: GrantPosition, day: Day) {
  const { plan } = context;
  const { grant, allotments, quantity } = position;
  // Once shares have been split, the draft's capital is no longer the one to compare with.
  const isAsDrafted = factorUntil(plan, grant, day).eq(1);
  const capital = isAsDrafted ? plan.company.shareCapital : capitalOn(plan, day).total;
  const line = (shares: Shares) => ({
    quantity: wanShares(shares),
    ofGrant: shareText(context, shares, quantity || 1),
    ofCapital: ofCapitalText(context, shares, capital),
  });
  const person = (allotment: Allotment) => ({ name: allotment.holder.name, title: titleOf(context, allotment.holder) });
  const isNamed = ({ holder }: Allotment): boolean =>
    needsOwnRow(plan, holder) || (isEsop(plan) && holder.role === "supervisor");
  const officers = allotments.filter(({ holder }) => isDirectorOrOfficer(holder));
  const named = [...officers, ...allotments.filter((each) => isNamed(each) && !officers.includes(each))];
  const people = peopleIn(position) ?? null;
  const rest = quantity - sumShares(named, sharesOf);
  return {
    ...line(quantity),
    people,
    capital: capital === undefined ? null : wanShares(capital),
    capitalDay: isAsDrafted ? null : chineseDate(day),
    named: named.map((each) => ({ ...person(each), ...line(sharesOf(each)) })),
    rest: rest > 0 ? { people: people && people - named.length, ...line(rest) } : null,
    others: allotments.filter((each) => !isNamed(each)).map(person),
    allNamed: namesEveryone(grant),
  };
}
