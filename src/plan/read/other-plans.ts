import type { Folder } from "../../host/host.ts";
import { siblingPath } from "../../host/paths.ts";
import { InputError, type Problem, refuseAny } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { placeOfLink, problemsOfLink } from "../linked.ts";
import type { LinkedPlan, PlanFile } from "../model.ts";
import { at } from "../problems.ts";
import { hasTitle, isSameCompany, isSamePlan } from "../same-plan.ts";
import { versionsOf } from "../versions.ts";
import { within } from "./parse.ts";

/** One file's naming of another. `entry` is the index, in the first plan's `otherPlans`, at which the way began. */
interface Mention {
  by: PlanFile;
  file: string;
  entry: number;
}

function mentionsIn(by: PlanFile, entry?: number): Mention[] {
  return (by.plan.otherPlans ?? []).flatMap(({ file }, index) =>
    file === undefined ? [] : [{ by, file: siblingPath(by.file, file), entry: entry ?? index }],
  );
}

/** Follows `otherPlans` from file to file, nearest first. Each plan is read once, so they may name each other in a ring. */
export async function withOtherPlans(
  root: PlanFile,
  folder: Folder,
  read: (file: string) => Promise<PlanFile>,
): Promise<PlanFile> {
  const mentions = mentionsIn(root);
  if (mentions.length === 0) return root;
  const linked: LinkedPlan[] = [];
  const problems: Problem[] = [];
  const byFile = new Map([[folder.identify(root.file), root]]);
  const namedBy = new Map<PlanFile, PlanFile[]>();

  const follow = async ({ by, file, entry }: Mention): Promise<void> => {
    const key = folder.identify(file);
    const found = byFile.get(key) ?? (await read(file));
    const earlier = [root, ...linked].find(({ plan }) => isSamePlan(plan, found.plan));
    const link = { ...found, entry, through: by === root ? undefined : by.file, leadsBack: false };
    const named = earlier ?? link;
    byFile.set(key, named);
    namedBy.set(named, [...(namedBy.get(named) ?? []), by]);
    if (!isSameCompany(root.plan, found.plan)) problems.push(ofAnotherCompany(link));
    else if (earlier && by === root) problems.push(earlier === root ? itself(link, file) : twice(link, earlier));
    else if (!earlier) {
      linked.push(link);
      mentions.push(...mentionsIn(link, entry));
    }
  };
  for (const mention of mentions) {
    await follow(mention).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      problems.push(...problemsOfLink(mention, error.problems));
    });
  }
  problems.push(...adoptTypedEntries(root, linked));
  within(root, () => refuseAny(problems));

  const leadingBack = new Set([root]);
  for (const plan of leadingBack) for (const by of namedBy.get(plan) ?? []) leadingBack.add(by);
  for (const link of linked) link.leadsBack = leadingBack.has(link);
  for (const version of versionsOf(root.plan)) version.linked = linked;
  return {
    ...root,
    sources: [...new Set([root, ...linked].flatMap(({ sources }) => sources))],
    notes: [...root.notes, ...linked.flatMap((link) => notesOn(link, root, linked))],
  };
}

/** A plan that is typed here and reached by its file as well counts once, from the file. */
function adoptTypedEntries({ plan }: PlanFile, linked: readonly LinkedPlan[]): Problem[] {
  return (plan.otherPlans ?? []).flatMap(({ file, title = "" }, entry) => {
    const link = file === undefined ? linked.find((each) => hasTitle(each.plan, title)) : undefined;
    if (link && !link.through) return [{ ...twice(link, link), path: ["otherPlans", entry, "title"] }];
    if (link) Object.assign(link, { entry, through: undefined });
    return [];
  });
}

function notesOn({ file, through, plan }: LinkedPlan, root: PlanFile, linked: readonly LinkedPlan[]): Text[] {
  const isKnown = (title: string): boolean =>
    [root, ...linked].some((each) => hasTitle(each.plan, title)) ||
    (root.plan.otherPlans ?? []).some((typed) => typed.title === title);
  const uncounted = (plan.otherPlans ?? []).flatMap(({ file: named, title = "" }) =>
    named === undefined && !isKnown(title) ? [title] : [],
  );
  return [
    ...(through
      ? [
          text(
            `${file} 未列在 otherPlans 中，但 ${through} 列有它，已一并计入。`,
            `${file} is not in otherPlans, but ${through} names it, so it is counted too.`,
          ),
        ]
      : []),
    ...uncounted.map((title) =>
      text(
        `${file} 还列有“${title}”，没有文件，未计入。它仍在有效期内的，请补入 otherPlans。`,
        `${file} also lists "${title}", with no file, and that is not counted. Add it to otherPlans if it is still live.`,
      ),
    ),
  ];
}

function itself(link: LinkedPlan, file: string): Problem {
  return at(
    placeOfLink(link),
    `${file} 就是本计划或其副本（公司、名称和公告日相同）。otherPlans 只列其他计划。`,
    `${file} is this plan itself, or a copy of it (one company, title and announcement). List only other plans.`,
  );
}

function twice(link: LinkedPlan, earlier: PlanFile): Problem {
  return at(
    placeOfLink(link),
    `这个计划已经列过（${earlier.file}）。每个计划只列一次。`,
    `This plan is listed already, as ${earlier.file}. List each plan once.`,
  );
}

function ofAnotherCompany(link: LinkedPlan): Problem {
  const { name, code } = link.plan.company;
  return at(
    placeOfLink(link),
    `${link.file} 是另一家公司的计划（${name}，${code}）。请核对文件名和证券代码。`,
    `${link.file} is another company's plan (${name}, ${code}). Check the file's name and the stock code.`,
  );
}
