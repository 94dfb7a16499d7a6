import { FEWEST_PEERS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { leavesInUse } from "../../plan/conditions.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";

export const peerCount = defineRule({
  id: "peer-count",
  title: text("对标企业家数", "Number of peers"),
  description: text(
    "以同行业可比公司为对照的，对照公司不少于 3 家。考核时给出的数值少于 3 个的，提示关注。",
    "A plan that is measured against peers has at least three. An assessment with fewer figures warns.",
  ),
  law: [FEWEST_PEERS],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const peers = plan.performance?.peers;
    if (!peers?.length && !leavesInUse(plan).some(({ condition }) => condition.peerPercentile)) return [];
    const fewest = inForce(FEWEST_PEERS, announced);
    const at = ["performance", "peers"];
    if (!peers)
      return [under(fewest).missing(at, text("不知道分位值取自哪些公司", "it is unknown whose percentile is meant"))];
    const [actual, limit] = [new Set(peers).size, fewest.value];
    const message = text(
      `对标企业 ${actual} 家，规定不少于 ${limit} 家。`,
      `There are ${actual} peers; at least ${limit} are required.`,
    );
    const thin = plan.events.flatMap((event) =>
      Object.entries((event.type === "assessment" && event.benchmarks) || {}).flatMap(
        ([metric, { peers: figures }]) => {
          if (!figures || figures.length >= limit) return [];
          const tooFew = text(
            `只给了 ${figures.length} 家对标企业的数值，少于 ${limit} 家。`,
            `Figures are given for ${figures.length} peers, fewer than ${limit}.`,
          );
          return [
            under(fewest).warn([...event.path, "benchmarks", metric, "peers"], tooFew, {
              actual: figures.length,
              limit,
            }),
          ];
        },
      ),
    );
    return [
      ...thin,
      actual >= limit
        ? under(fewest).pass(at, message, { actual, limit })
        : under(fewest).fail(at, message, { actual, limit, suggestion: limit }),
    ];
  },
});
