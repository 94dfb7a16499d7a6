import { FEWEST_PEERS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { leavesOf } from "../../plan/conditions.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { targetsInUse } from "./targets.ts";

export const peerCount = defineRule({
  id: "peer-count",
  title: text("对标企业家数", "Number of peers"),
  description: text(
    "以同行业可比公司为对照的，对照公司不少于 3 家。",
    "A plan that is measured against peers has at least three.",
  ),
  law: [FEWEST_PEERS],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const { peers, grantTarget } = plan.performance ?? {};
    const targets = [...targetsInUse(plan), ...(grantTarget ? [{ condition: grantTarget, path: [] }] : [])];
    if (!peers?.length && !targets.flatMap(leavesOf).some(({ condition }) => condition.peerPercentile)) return [];
    const fewest = inForce(FEWEST_PEERS, announced);
    const at = ["performance", "peers"];
    if (!peers)
      return [under(fewest).missing(at, text("不知道分位值取自哪些公司", "it is unknown whose percentile is meant"))];
    const [actual, limit] = [new Set(peers).size, fewest.value];
    const message = text(
      `对标企业 ${actual} 家，规定不少于 ${limit} 家。`,
      `There are ${actual} peers; at least ${limit} are required.`,
    );
    return [
      actual >= limit
        ? under(fewest).pass(at, message, { actual, limit })
        : under(fewest).fail(at, message, { actual, limit, suggestion: limit }),
    ];
  },
});
