import * as v from "valibot";
import { build } from "../../actions/build.ts";
import { companyPlans } from "../../actions/company.ts";
import { due } from "../../actions/due.ts";
import type { Host } from "../../host/host.ts";
import { requireDay } from "../../values/parse.ts";
import { homeOf } from "../company/home.ts";
import { type PersonKey, participantsOn, personRow, unnamedRemarks } from "../company/people.ts";
import { personOn } from "../company/person.ts";
import { asIfSaved } from "../company/plans.ts";
import { actOf } from "../instruments.ts";
import type { DocumentListing, WorkingCopy } from "../protocol.ts";
import { listingOf } from "./documents.ts";
import { WORKING_COPY } from "./inputs.ts";
import { route } from "./route.ts";
import { editedText } from "./working-copy.ts";

/** `open` is the plan on the page, which counts as it stands there. */
const COMPANY = { day: v.string(), open: v.optional(v.object(WORKING_COPY)) };
const PERSON = v.object({ file: v.string(), id: v.string() });
const WHOLE_FOLDER = "";

function withOpen(host: Host, open: WorkingCopy | undefined): Host {
  return open ? asIfSaved(host, open.file, editedText(open)) : host;
}

async function papersOf(host: Host, { file, id }: PersonKey): Promise<DocumentListing> {
  const planned = await build(host, file, { formats: ["pdf"], force: true });
  return listingOf({ ...planned, files: planned.files?.filter(({ holder }) => holder === id) });
}

export const COMPANY_ROUTES = {
  "POST home": route(v.object(COMPANY), async ({ day, open }, host) =>
    homeOf(await due(withOpen(host, open), WHOLE_FOLDER, { asOf: requireDay(day) })),
  ),

  "POST people": route(v.object(COMPANY), async ({ day, open }, host) => {
    const participants = participantsOn(await companyPlans(withOpen(host, open), WHOLE_FOLDER), requireDay(day));
    const { all, plans, unreadable } = participants;
    const instruments = plans.flatMap(({ plan }) => plan.awards.map(({ instrument }) => instrument));
    return {
      people: all.map(personRow),
      exercised: `已${actOf(instruments)}`,
      unreadable,
      remarks: unnamedRemarks(participants),
    };
  }),

  "POST person": route(v.object({ ...COMPANY, key: PERSON }), async ({ day, open, key }, host) =>
    personOn(await companyPlans(withOpen(host, open), WHOLE_FOLDER), key, requireDay(day)),
  ),

  "POST person-papers": route(v.object({ open: COMPANY.open, key: PERSON }), ({ open, key }, host) =>
    papersOf(withOpen(host, open), key),
  ),
};
