import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import type { EventOf, Vote } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import type { Ledger } from "../ledger.ts";
import { esopTerms, type MotionResult } from "../tally.ts";
import { unitsOf } from "../units.ts";

export function holdMeeting(ledger: Ledger, event: EventOf<"holder-meeting">): void {
  if (!isEsop(ledger.plan))
    refuse(text("只有员工持股计划才有持有人会议。", "Only an ESOP has holders' meetings."), {
      path: [...event.path, "type"],
    });
  const terms = esopTerms(ledger.plan);
  const units = new Map<string, Exact>();
  for (const account of ledger.booksFor(event).flatMap(({ accounts }) => accounts)) {
    const held = unitsOf(ledger, account);
    if (held.gt(0)) units.set(account.holder.id, held.plus(units.get(account.holder.id) ?? 0));
  }

  const ballots = Object.entries(event.ballots ?? {}).map(([id, votes]) => {
    const path = [...event.path, "ballots", id];
    ledger.accountsFor(event, id, path);
    const weight =
      units.get(id) ??
      refuse(
        text(
          `${id} 在 ${event.date} 已不持有份额，不能表决。`,
          `${id} holds no units on ${event.date} and cannot vote.`,
        ),
        { path },
      );
    if (Array.isArray(votes) && votes.length > event.motions.length) {
      refuse(
        text(
          `只有 ${event.motions.length} 项议案，却有 ${votes.length} 个表决意见。`,
          `There are ${event.motions.length} motions but ${votes.length} votes.`,
        ),
        { path },
      );
    }
    return { weight, votes };
  });
  const present = Exact.sum(ballots.map(({ weight }) => weight));

  const motions = event.motions.map((motion, index): MotionResult => {
    const { title, special = false } = typeof motion === "string" ? { title: motion } : motion;
    const cast = (vote: Vote): Exact =>
      Exact.sum(
        ballots
          .filter(({ votes }) => (Array.isArray(votes) ? votes[index] : votes) === vote)
          .map(({ weight }) => weight),
      );
    const threshold = special ? terms.specialMajority : terms.majority;
    const [inFavour, against] = [cast("for"), cast("against")];
    // A blank, spoilt or absent vote abstains, and still counts among those present.
    const abstain = present.minus(inFavour).minus(against);
    return {
      title,
      special,
      threshold,
      for: inFavour,
      against,
      abstain,
      passed: present.isZero() ? undefined : inFavour.gte(present.times(threshold)),
    };
  });
  ledger.meetings.push({ event, units, present, motions });
}
