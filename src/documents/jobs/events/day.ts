import type { Entry, EntryOf } from "../../../ledger/entries.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { isPaidUp } from "../../../plan/grants.ts";
import type { Award } from "../../../plan/model.ts";
import { cancellationVariables } from "../../variables/events/cancellation.ts";
import { listingVariables } from "../../variables/events/listing.ts";
import { completionOf, completionVariables, repurchaseVariables } from "../../variables/events/repurchase.ts";
import type { AwardPart } from "../award-part.ts";
import type { JobContext } from "../context.ts";
import { EventFolder } from "./folder.ts";

type Announce<Kind extends Entry["kind"]> = (
  context: JobContext,
  first: Matter,
  entries: [EntryOf<Kind>, ...EntryOf<Kind>[]],
) => AwardPart[];

export function cancellationTitle({ instrument }: Award): string {
  return instrument === "option" ? "注销公告" : "作废公告";
}

/** Paid-up shares are announced when they are repurchased; other rights as soon as they are lost. */
const cancellation: Announce<"lost"> = (context, first, entries) => [
  new EventFolder(context, first).company("cancellation-announcement", cancellationTitle(first.award), () =>
    cancellationVariables(context, first, entries),
  ),
];

const repurchase: Announce<"bought-back"> = (context, first, entries) => {
  const folder = new EventFolder(context, first);
  const resolved = () => repurchaseVariables(context, first, entries);
  const completed = () => completionVariables(context, first, entries);
  return [
    folder.company("repurchase-announcement", "回购注销公告", resolved),
    folder.company("creditor-notice", "通知债权人公告", resolved),
    folder.company("repurchase-completion", "回购注销实施公告", completed, completionOf(entries)),
  ];
};

const LISTINGS = {
  "restricted-stock": ["release-listing", "解除限售上市公告"],
  "restricted-stock-2": ["vesting-listing", "归属结果公告"],
  option: ["exercise-listing", "行权结果公告"],
} as const;

/** Options that people exercise one by one are reported by the quarter, so only a batch is announced. */
const listing: Announce<"exercised"> = (context, first, entries) => {
  const { instrument } = first.award;
  const isBatch = instrument !== "option" || entries.some(({ event }) => event.holder === undefined || event.listed);
  if (instrument === "esop" || !isBatch) return [];
  const [document, title] = LISTINGS[instrument];
  return [new EventFolder(context, first).company(document, title, () => listingVariables(context, first, entries))];
};

/** The announcements that take in all of a day's events of one sort, however many of them were chosen. */
export function dayAnnouncements(context: JobContext, chosen: readonly Matter[]): AwardPart[] {
  const ofDay = context.history().matters.filter(({ date }) => date === chosen[0]?.date);
  const announce = <Kind extends Entry["kind"]>(
    papers: Announce<Kind>,
    entriesOf: (matter: Matter) => EntryOf<Kind>[],
  ): AwardPart[] =>
    context.plan.awards.flatMap((award) => {
      const matters = ofDay.filter((matter) => matter.award === award && entriesOf(matter).length > 0);
      const [first, ...rest] = matters.flatMap(entriesOf);
      if (!matters[0] || !first || !matters.some((matter) => chosen.includes(matter))) return [];
      return papers(context, matters[0], [first, ...rest]).map((part) => ({ ...part, coversDay: true }));
    });
  return [
    ...announce(cancellation, ({ kind, award, entries }) =>
      kind === "termination" || isPaidUp(award.instrument)
        ? []
        : ofKind(entries, "lost").filter(({ wasGranted }) => wasGranted),
    ),
    ...announce(repurchase, ({ kind, entries }) => (kind === "repurchase" ? ofKind(entries, "bought-back") : [])),
    ...announce(listing, ({ entries }) => ofKind(entries, "exercised")),
  ];
}
