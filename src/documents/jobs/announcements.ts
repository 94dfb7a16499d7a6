import { groupBy } from "../../values/group.ts";
import type { AwardPart } from "./award-part.ts";
import type { JobContext, JobSpec } from "./context.ts";
import { folderOf } from "./events/folder.ts";
import type { Job } from "./job.ts";

export type Paper = Job | AwardPart;

/** These are named after every award that they cover. Any other paper keeps its first award's path, on which scripts rely. */
const OF_A_GRANT: readonly string[] = ["grant-list", "list-adjustment", "grant-result"];

/** 股票期权首次授予结果公告 and 限制性股票首次授予结果公告 give 股票期权首次授予及限制性股票首次授予结果公告. */
function jointTitle(parts: readonly AwardPart[]): string {
  const titles = parts.map(({ name }) => name.at(-1) ?? "");
  const ending = titles[0]?.match(/(?:结果|名单调整)公告$|激励对象名单$/)?.[0] ?? "";
  return [...new Set(titles.map((title) => title.replace(ending, "")))].join("及") + ending;
}

function jobOf(context: JobContext, parts: readonly [AwardPart, ...AwardPart[]]): Job {
  const [{ document, matter, name, date, shared, record = matter.date }] = parts;
  const isJoint = parts.length > 1;
  const folder = folderOf(context, matter);
  const { instruments, awards, sharedClauses } = context.variables;
  const { terms } = sharedClauses ?? context.variables;
  const spec: JobSpec = {
    document,
    name: isJoint && OF_A_GRANT.includes(document) ? [folder.name, jointTitle(parts)] : name,
    step: folder.step,
    date: date ?? record,
    record,
    variables: () => {
      const byAward = parts.map((part) => ({
        ...awards[context.plan.awards.indexOf(part.matter.award)],
        ...part.variables(),
      }));
      return { ...shared, ...byAward[0], ...(isJoint && { terms, instruments }), byAward };
    },
  };
  // Each part was held to its document's type where it was made.
  return (context.job as (spec: JobSpec) => Job)(spec);
}

/** One paper for all the awards that an event, or a day's grants or expiries, touch. A template without `byAward` gets one for each. */
export function joinAwards(context: JobContext, papers: readonly Paper[]): Job[] {
  const places = new Map(papers.map((paper, place) => [paper, place]));
  const keyOf = (paper: Paper): string =>
    paper.kind === "part" && context.coversAwards(paper.document)
      ? [
          paper.document,
          paper.matter.date,
          paper.record,
          ...(paper.coversDay ? [] : [paper.matter.kind, paper.matter.event?.path]),
        ].join()
      : String(places.get(paper));
  return groupBy(papers, keyOf).map((group) =>
    group[0].kind === "part" ? jobOf(context, group as [AwardPart, ...AwardPart[]]) : group[0],
  );
}
