import type { Spot } from "../../draft/model.ts";
import { type Fields, Sourced } from "../sourced.ts";
import type { Joiner } from "./model.ts";
import * as WORDS from "./words.ts";

/** Any words may describe the peers, so long as they hold no other figure and no other comparison. */
function benchmarkIn(words: string, at: Spot): Fields | undefined {
  const [printed = "", percentile] = WORDS.PEER_PERCENTILE.exec(words) ?? [];
  const rest = words.replace(printed, "").replace(WORDS.YEARS, "");
  if (/\d|孰|较[高大]|倍/.test(rest) || WORDS.COMPARES.test(rest)) return undefined;
  const field = /行业/.test(rest) && !WORDS.PEERS.test(rest) ? "industryPercentile" : "peerPercentile";
  if (percentile) return WORDS.INDUSTRY_MEAN.test(rest) ? undefined : { [field]: new Sourced(+percentile, at) };
  return WORDS.INDUSTRY_MEAN.test(rest) && !WORDS.PEERS.test(rest)
    ? { industryMean: new Sourced(true, at) }
    : undefined;
}

/** The industry's mean, a percentile of peers, or both. */
export function readBenchmarks(words: string, at: Spot): { joiner: Joiner; benchmarks: Fields[] } | undefined {
  const either = words.replace(WORDS.EITHER_WILL_DO, "");
  const isChoice = either !== words || either.includes("或");
  const benchmarks = either
    .split(either.includes("或") ? /或者?/ : WORDS.BOTH_BENCHMARKS)
    .map((one) => benchmarkIn(one, at));
  return benchmarks.every((one) => one !== undefined) ? { joiner: isChoice ? "any" : "all", benchmarks } : undefined;
}
