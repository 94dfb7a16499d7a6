import { groupBy } from "../../values/group.ts";
import type { AwardPart } from "./award-part.ts";
import type { JobContext, JobSpec } from "./context.ts";
import { folderOf } from "./events/folder.ts";
import type { Job } from "./job.ts";

export type Paper = Job | AwardPart;

/** 行权条件公告 and 解除限售条件公告 give 行权及解除限售条件公告. */
function jointTitle(titles: readonly string[]): string {
  const ending = titles[0]?.match(/(?:条件|结果|名单调整)?公告$|激励对象名单$/)?.[0] ?? "";
  const heads = new Set(titles.map((title) => (title.endsWith(ending) ? title.replace(ending, "") : title)));
  return [...heads].join("及") + ending;
}

function jobOf(context: JobContext, parts: readonly [AwardPart, ...AwardPart[]]): Job {
  const [{ document, matter, name, date, shared, step = matter.date }] = parts;
  const isJoint = parts.length > 1;
  const { instruments, awards, sharedClauses } = context.variables;
  const { terms } = sharedClauses ?? context.variables;
  const spec: JobSpec = {
    document,
    name: isJoint ? [folderOf(context, matter), jointTitle(parts.map((part) => part.name.at(-1) ?? ""))] : name,
    date: date ?? step,
    step,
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
          paper.step,
          ...(paper.coversDay ? [] : [paper.matter.kind, paper.matter.event?.path]),
        ].join()
      : String(places.get(paper));
  return groupBy(papers, keyOf).map((group) =>
    group[0].kind === "part" ? jobOf(context, group as [AwardPart, ...AwardPart[]]) : group[0],
  );
}
