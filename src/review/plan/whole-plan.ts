import { text } from "../../messages/text.ts";
import type { Instrument } from "../../plan/model.ts";
import { firstMatch, matchesIn } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { reserveOf, UNNAMED_ADVISER } from "./awards.ts";
import { estimateDoubts } from "./estimate.ts";
import { leaversOf, shortfallOf } from "./leavers.ts";
import { planOf } from "./plan.ts";
import { ratingsOf } from "./ratings/ratings.ts";
import { type Doubt, type Fields, pruned, Sourced, subtree, type Tree } from "./sourced.ts";
import { withOtherLayouts } from "./targets/layouts.ts";
import { targetsOf } from "./targets/targets.ts";
import { unimportedIn } from "./unimported.ts";

const PRICE_FLOOR =
  /派息[^。]{0,12}(?:P|价格)仍?[须需应]当?为?(?:[大高]于(?:人民币)?(\d+(?:\.\d+)?)(?![\d.%])|(正数)|[大高]于[^。]{0,8}面)/g;

const EITHER_INSTRUMENT =
  /预留[^。；]{0,40}(?:(?:限制性股票|股票期权)(?:[和及]\/)?或者?(?:第.类)?(?:限制性股票|股票期权)|激励(?:方式|工具|形式)[^。；]{0,20}确定)/;

/** A plan file's floor is par value unless it says otherwise. */
function adjustmentOf({ draft }: Analysis): Tree {
  const floors = matchesIn(draft.body, PRICE_FLOOR).map((at) => {
    const [amount, positive] = at.groups;
    return amount || positive ? new Sourced(amount ?? 0, at) : undefined;
  });
  return new Set(floors.map((floor) => floor?.value)).size === 1 ? { floor: floors[0] } : undefined;
}

/** A reserve that is not divided goes to both instruments, if the draft says that it may be granted as either. */
function shareReserve(analysis: Analysis, awards: readonly Fields[]): Doubt[] {
  const { stated, instruments, draft } = analysis;
  const at = stated.figure("quantity", undefined, "reserve");
  if (!at || instruments.some((instrument) => stated.figure("quantity", instrument, "reserve"))) return [];
  const either = firstMatch(draft.body, EITHER_INSTRUMENT);
  if (either && awards.length === 2) {
    for (const [index, award] of awards.entries()) {
      const sharedWith = new Sourced(String(awards[1 - index]?.id), either);
      listAt(award, "grants").push({ ...reserveOf(analysis, instruments[index] as Instrument, at), sharedWith });
    }
    return [];
  }
  const says = text(
    "预留未分到各激励工具，未导入；几种工具共用的，请用 sharedWith",
    "the reserve is not divided among the instruments, and was left out; if they share it, use sharedWith",
  );
  return [{ path: ["awards"], says, at }];
}

function dropUnnamedAdvisers(awards: readonly Fields[]): Doubt[] {
  const says = text(
    "价格为自主定价，未找到独立财务顾问的名称",
    "the price is self-set, and the adviser's name was not found",
  );
  return awards.flatMap((award, index) => {
    const selfSet = subtree(award, ["pricing", "selfSet"]) as Fields | undefined;
    const adviser = selfSet?.adviser;
    if (!selfSet || !(adviser instanceof Sourced) || adviser.value !== UNNAMED_ADVISER) return [];
    selfSet.adviser = undefined;
    return [{ path: ["awards", index, "pricing", "selfSet", "adviser"], says, at: adviser.at }];
  });
}

function listAt(tree: Tree, ...path: string[]): Fields[] {
  return (subtree(tree, path) ?? []) as Fields[];
}

/** The plan with the terms that no rule of `review` needs, and what was in doubt among them. */
export function wholePlanOf(given: Analysis): { plan: Fields; doubts: Doubt[] } {
  const analysis = { ...given, targets: withOtherLayouts(given) };
  const { esop, ...plan } = planOf(analysis);
  const onReserve = shareReserve(analysis, listAt(plan, "awards"));
  const onAdvisers = dropUnnamedAdvisers(listAt(plan, "awards"));
  const { metrics, targets, own, doubts } = targetsOf(analysis);
  const classNames = listAt(plan, "awards").flatMap((award) =>
    listAt(award, "grants").flatMap(({ name }) => name ?? []),
  );
  const ratings = ratingsOf(analysis, classNames);
  const { leavers, doubts: onLeavers } = leaversOf(analysis);
  for (const [index, award] of listAt(plan, "awards").entries())
    for (const grant of listAt(award, "grants")) {
      grant.ratings = ratings.own.get(String(grant.name ?? "")) ?? ratings.own.get(analysis.instruments[index]);
      for (const tranche of [...listAt(grant, "tranches"), ...listAt(grant, "lateTranches", "tranches")])
        if (tranche.year instanceof Sourced) tranche.target = own.get(tranche.year.at);
    }
  const whole = pruned({
    ...plan,
    adjustment: adjustmentOf(analysis),
    performance: { metrics, targets, ...ratings.performance },
    shortfall: shortfallOf(analysis),
    leavers,
    esop,
  }) as Fields;
  return {
    plan: whole,
    doubts: [
      ...onReserve,
      ...onAdvisers,
      ...estimateDoubts(analysis),
      ...doubts,
      ...ratings.doubts,
      ...onLeavers,
      ...unimportedIn(analysis.draft, whole),
    ],
  };
}
