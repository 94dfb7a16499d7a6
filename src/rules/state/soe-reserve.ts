import { ifInForce } from "../../law/provision.ts";
import { RESERVE_FOR_NEWCOMERS } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { firstGrantsOf, reservesOf } from "../../plan/grants.ts";
import { peopleOf } from "../../plan/identity.ts";
import { personLabel } from "../../plan/names.ts";
import { namesEveryone } from "../../plan/people.ts";
import { defineRule, isCentralStatePlan, under, unlessAny } from "../rule.ts";

export const soeReserve = defineRule({
  id: "soe-reserve",
  title: text("央企控股：预留不重复授予", "Central state: the reserve goes to new people"),
  description: text(
    "预留权益不授予本计划已获授的激励对象。",
    "The reserve does not go to people who are in the first grant.",
  ),
  law: [RESERVE_FOR_NEWCOMERS],
  appliesTo: isCentralStatePlan,
  check({ plan, announced }) {
    const provision = ifInForce(RESERVE_FOR_NEWCOMERS, announced);
    const holders = reservesOf(plan).flatMap((grant) => grant.holders);
    if (!provision || !holders[0]) return [];
    const say = under(provision);
    const complaints = holders
      .filter((row) =>
        peopleOf(plan)
          .of(row)
          .grants.some(({ reserve }) => !reserve),
      )
      .map((holder) =>
        say.warn(
          [...holder.path, "id"],
          text(
            `${personLabel(holder).zh}已在首次授予中获授。`,
            `${personLabel(holder).en} is already in the first grant.`,
          ),
        ),
      );
    const unnamed = firstGrantsOf(plan).find((grant) => !namesEveryone(grant));
    if (unnamed)
      complaints.push(
        say.missing(
          [...unnamed.path, "roster"],
          text("无法确认预留对象未参与首次授予", "it is unknown who was in the first grant"),
        ),
      );
    return unlessAny(
      complaints,
      say.pass(holders[0].path, text("预留对象均未参与首次授予。", "Nobody in the reserve was in the first grant.")),
    );
  },
});
