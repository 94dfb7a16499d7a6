import { readFileSync } from "node:fs";
import { parse } from "yaml";

export const LATER_STEPS = parse(readFileSync(new URL("later-steps.yaml", import.meta.url), "utf8"), {
  schema: "failsafe",
});

/** The same life on the STAR Market, with type II stock in place of the options. */
export const IN_SHANGHAI = {
  "company.board": "star",
  "company.code": "688998",
  "award.instrument": "restricted-stock-2",
  "first.registered": null,
  "events.2.exerciseMethod": null,
  "events.4.officerLocked": null,
  "records.2027-07-20.papers": { "vesting-listing": { number: "2027-039", date: "2027-07-28" } },
  "records.2027-06-29.papers.repurchase-completion.date": "2027-09-08",
};
