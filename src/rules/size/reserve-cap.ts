import { RESERVE_CAP } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { firstGrantsOf, quantityOf, reservesOf } from "../../plan/grants.ts";
import type { Grant } from "../../plan/model.ts";
import { namesEveryone } from "../../plan/people.ts";
import { reserveFedBy } from "../../plan/reallocations.ts";
import { sharersOf } from "../../plan/shared-reserves.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped, percentBeside, statedRatio } from "../../values/format.ts";
import { shareOf, sumShares } from "../../values/shares.ts";
import { takenUp } from "../happenings.ts";
import { defineRule, isIncentivePlan, type RuleContext, under } from "../rule.ts";
import { asAnnounced } from "./holdings.ts";

export const reserveCap = defineRule({
  id: "reserve-cap",
  title: text("预留比例", "Cap on the reserve"),
  description: text(
    "预留不得超过本计划总量（含预留）的 20%。同时使用多种激励工具的，合并计算。因放弃或授予前离职而超过的，提示关注；把放弃的权益调入预留而超过的，不符合。",
    "The reserve is at most 20% of the plan, itself included. Several instruments are counted together. It warns where declines, or leaving before the grant, push it over, and fails where declined rights are moved into it beyond the cap.",
  ),
  law: [RESERVE_CAP],
  appliesTo: isIncentivePlan,
  check(context) {
    const { plan, announced } = context;
    const [at, ...related] = reservesOf(plan).map((grant) => [...grant.path, "quantity"]);
    if (!at) return [];
    const cap = inForce(RESERVE_CAP, announced);
    const [first, reserve] = [quantityOf(firstGrantsOf(plan)), quantityOf(reservesOf(plan))];
    const mostBeside = (granted: Shares): Shares => cap.value.over(Exact.ONE.minus(cap.value)).ofShares(granted);
    const limit = mostBeside(first);
    const unit = plan.awards.every((award) => award.instrument === "option") ? "份" : "股";
    const [shares, share, ratio] = [
      grouped(reserve),
      percentBeside(shareOf(reserve, first + reserve), cap.value),
      statedRatio(cap.value),
    ];
    const details = { actual: reserve, limit, related };
    const shrunk = reserve <= limit && afterDeclines(context);
    if (shrunk && shrunk.reserve > mostBeside(shrunk.first)) {
      const [most, now] = [
        mostBeside(shrunk.first),
        percentBeside(shareOf(shrunk.reserve, shrunk.first + shrunk.reserve), cap.value),
      ];
      const message = text(
        `有人放弃或在授予前离职，首次授予减至 ${grouped(shrunk.first)} ${unit}，预留 ${grouped(shrunk.reserve)} ${unit}占 ${now}，超过 ${ratio}。预留宜调减至 ${grouped(most)} ${unit}以内。`,
        `Declines and early leavers bring the first grant down to ${grouped(shrunk.first)}, so the reserve of ${grouped(shrunk.reserve)} is ${now} of the plan, over ${ratio}. Trim it to ${grouped(most)}.`,
      );
      const moved = context.happenings().toReserve.at(-1)?.event;
      if (moved) {
        const fault = text(
          `放弃的权益调入后，预留 ${grouped(shrunk.reserve)} ${unit}占 ${now}，超过 ${ratio}。预留最多为 ${grouped(most)} ${unit}。`,
          `With the declined rights moved into it, the reserve of ${grouped(shrunk.reserve)} is ${now} of the plan, over ${ratio}. It may be at most ${grouped(most)}.`,
        );
        return [
          under(cap).fail([...moved.path, "quantity"], fault, {
            actual: shrunk.reserve,
            limit: most,
            related: [at, ...related],
          }),
        ];
      }
      return [under(cap).warn(at, message, { actual: shrunk.reserve, limit: most, suggestion: most, related })];
    }
    if (reserve <= limit)
      return [
        under(cap).pass(
          at,
          text(
            `预留 ${shares} ${unit}，占本计划 ${share}，未超过 ${ratio}。`,
            `The reserve of ${shares} is ${share} of the plan, within ${ratio}.`,
          ),
          details,
        ),
      ];
    const message = text(
      `预留 ${shares} ${unit}，占本计划 ${share}，超过 ${ratio} 的上限。最多可预留 ${grouped(limit)} ${unit}。`,
      `The reserve of ${shares} is ${share} of the plan, over the cap of ${ratio}. It may be at most ${grouped(limit)}.`,
    );
    return [under(cap).fail(at, message, { ...details, suggestion: limit })];
  },
});

/** The first grant that was taken up, and the reserve that was or may yet be. Undefined if the first grant is whole. */
function afterDeclines({ plan, happenings }: RuleContext): { first: Shares; reserve: Shares } | undefined {
  const rows = firstGrantsOf(plan).flatMap(({ holders }) => holders);
  const declined = sumShares(rows, (row) => row.quantity - takenUp(happenings(), row));
  const { toReserve, notTakenUp } = happenings();
  // Someone who leaves between the grant and its registration is not counted as declining, but may feed the reserve.
  const movedOfGranted = sumShares(toReserve, ({ account, asGranted }) =>
    notTakenUp.has(account.holder) ? 0 : asGranted,
  );
  if (declined + movedOfGranted === 0) return undefined;
  const withMoved = (grant: Grant): Shares =>
    grant.quantity +
    sumShares(toReserve, ({ event, asGranted }) => (reserveFedBy(plan, event) === grant ? asGranted : 0));
  const inUse = (grant: Grant): Shares => {
    if (!grant.granted) return grant.lapsed ? 0 : withMoved(grant);
    if (!namesEveryone(grant)) return withMoved(grant);
    return asAnnounced(plan, grant)(sumShares(grant.holders, (row) => takenUp(happenings(), row)));
  };
  // Awards that share a reserve cannot use more than the one quantity between them.
  const pools = new Set(reservesOf(plan).flatMap(({ drawsOn }) => drawsOn?.[0] ?? []));
  const countedTwice = sumShares([...pools], (pool) => {
    const sharers = sharersOf(plan, pool);
    const most = sumShares(sharers, (grant) => (grant.drawsOn ? 0 : withMoved(grant)));
    return Math.max(0, sumShares(sharers, inUse) - most);
  });
  return {
    first: quantityOf(firstGrantsOf(plan)) - declined - movedOfGranted,
    reserve: sumShares(reservesOf(plan), inUse) - countedTwice,
  };
}
