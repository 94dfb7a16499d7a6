import { ifInForce } from "../../../law/provision.ts";
import { GROUP_APPROVES_CHANGES } from "../../../law/state.ts";
import { formatPath } from "../../../messages/problem.ts";
import { priceOn } from "../../../plan/adjustments.ts";
import type { Amendment } from "../../../plan/model.ts";
import { grantIn } from "../../../plan/versions.ts";
import { judgeAmendment } from "../../../rules/amendment/verdicts.ts";
import { isCentralStatePlan } from "../../../rules/rule.ts";
import { editionName } from "../../revision/edition.ts";
import { changedPassages } from "../../revision/passages.ts";
import { joinedWords } from "../../revision/words.ts";
import type { Composed } from "../../templates/templates.ts";
import type { Change, Runs } from "../../tree.ts";
import { groundsOf, instrumentVariables, type PlanContext, priceText } from "../common.ts";
import { revisionVariables } from "../opinion/revisions.ts";

/** The two drafts that an amendment lies between. */
export interface Drafts {
  before: Composed;
  after: Composed;
}

/** One version's side of the changed lines, piece by piece. */
function sideOf(lines: readonly Runs[], other: Change, { blanks }: Composed) {
  return lines
    .map((runs) => runs.filter(({ change, text }) => change !== other && text !== ""))
    .map((runs) => joinedWords(runs.map(({ text, change, blank }) => ({ text, change, blank }))))
    .filter((runs) => runs.length > 0)
    .map((runs) => ({
      pieces: runs.map(({ text, change, blank }) => {
        const gap = blank && blanks.find(({ label }) => text.endsWith(`：${label}】`));
        return {
          text,
          isChanged: change !== undefined,
          gap: gap ? { label: gap.label, field: gap.field ?? null } : null,
        };
      }),
    }));
}

/** A new price replaces the one then in force, which dividends may have moved from the one in the draft. */
function adjustedPrices(context: PlanContext, { before, after, event }: Amendment) {
  return after.awards.flatMap((award) => {
    const grant = award.grants.find(({ pricedOn }) => pricedOn === event.date);
    const former = grant && grantIn(before, grant);
    const price = former && priceOn(before, former, event.date);
    if (!price || price.eq(former.price ?? former.award.price)) return [];
    return [{ ...instrumentVariables(context, award), price: priceText(price) }];
  });
}

export function amendmentVariables(context: PlanContext, amendment: Amendment, revisions: number, drafts: Drafts) {
  const { date, reason } = amendment.event;
  const { approver } = judgeAmendment(amendment);
  return {
    reason: groundsOf(reason),
    reasonField: formatPath([...amendment.event.path, "reason"]),
    formerEdition: editionName(revisions - 1),
    edition: editionName(revisions),
    passages: changedPassages(drafts.before.tree.blocks, drafts.after.tree.blocks).map(({ place, lines }) => ({
      place: place.join("\n"),
      before: sideOf(lines, "inserted", drafts.before),
      after: sideOf(lines, "deleted", drafts.after),
    })),
    /** The terms that changed, by name, for an amendment that the draft's words do not show. */
    subjects: revisionVariables(context, amendment).clauses.map(({ clause }) => clause),
    adjustedPrices: adjustedPrices(context, amendment),
    needsShareholders: approver === "shareholders",
    needsHolders: approver === "holders",
    awaitsMeeting: approver === "board",
    needsGroup: isCentralStatePlan(context.plan) && ifInForce(GROUP_APPROVES_CHANGES, date) !== undefined,
  };
}
