import { takenOfReserve } from "../../cost/valuation.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { factorUntil } from "../../plan/adjustments.ts";
import { grantedOn, quantityOf, reservesOf } from "../../plan/grants.ts";
import { sharersOf } from "../../plan/shared-reserves.ts";
import { Exact } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { defineRule, under } from "../rule.ts";

const say = under(THE_PLAN);

export const sharedReserve = defineRule({
  id: "shared-reserve",
  title: text("共用的预留", "A reserve that awards share"),
  description: text(
    "两种激励工具共用一份预留的，以各种工具授予的数量合计不得超过该预留。送转之后授予的，折回草案公告时的股数计算。",
    "Where two awards share one reserve, what is granted as either stays within it. A grant after a bonus issue is counted in shares as announced.",
  ),
  check: ({ plan }) =>
    reservesOf(plan).flatMap((grant) => {
      const sharers = sharersOf(plan, grant);
      const made = sharers.filter((each) => grantedOn(each) ?? takenOfReserve(each));
      if (made.length === 0 || grant !== made.at(-1)) return [];
      const unlisted = made.find((each) => takenOfReserve(each) === undefined);
      if (unlisted)
        return say.missing(
          [...unlisted.path, "allocation"],
          text("不知道共用的预留已授予多少", "it is unknown how much of the shared reserve was granted"),
        );
      const used = Exact.sum(
        made.map((each) => Exact.of(takenOfReserve(each) ?? 0).over(factorUntil(plan, each, grantedOn(each)))),
      );
      const [actual, limit] = [used.round(0, "up").ofShares(1), quantityOf(sharers)];
      const isOver = actual > limit;
      return say[isOver ? "fail" : "pass"](
        [...grant.path, "quantity"],
        text(
          `以各种工具授予的预留合计 ${grouped(actual)}，${isOver ? "超过" : "未超过"}共用的 ${grouped(limit)}。`,
          `The awards together take ${grouped(actual)}, ${isOver ? "over" : "within"} the shared reserve of ${grouped(limit)}.`,
        ),
        { actual, limit },
      );
    }),
});
