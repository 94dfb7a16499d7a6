import { ifInForce } from "../../law/provision.ts";
import { PEERS_STATED } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { isBenchmark, leavesInUse } from "../../plan/conditions.ts";
import { defineRule, isCentralStatePlan, under, unlessAny } from "../rule.ts";

export const soePeers = defineRule({
  id: "soe-peers",
  title: text("央企控股：载明对标企业", "Central state: the peers are stated"),
  description: text(
    "与同行业或对标企业比较的，须载明行业范围、选取的原则和依据；使用分位值的，还须列出对标企业名单。",
    "A plan that is measured against others states the industry and how they were chosen, and lists the peers behind a percentile.",
  ),
  law: [PEERS_STATED],
  appliesTo: isCentralStatePlan,
  check({ plan, announced }) {
    const provision = ifInForce(PEERS_STATED, announced);
    const benchmarks = leavesInUse(plan).filter(({ condition }) => isBenchmark(condition));
    if (!provision || benchmarks.length === 0) return [];
    const [say, at] = [under(provision), ["wording", "peerRationale"]];
    const unlisted = benchmarks.some(({ condition }) => condition.peerPercentile) && !plan.performance?.peers?.length;
    const complaints = [
      ...(unlisted
        ? [say.missing(["performance", "peers"], text("草案缺少对标企业名单", "the draft lists no peers"))]
        : []),
      ...(plan.wording?.peerRationale
        ? []
        : [say.missing(at, text("草案缺少行业范围和选取依据", "the draft does not say how the peers were chosen"))]),
    ];
    return unlessAny(
      complaints,
      say.pass(at, text("已载明对标范围及其选取依据。", "The peers and their choice are stated.")),
    );
  },
});
