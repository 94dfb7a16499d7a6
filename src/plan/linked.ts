import { formatLocation, formatPath, InputError, type Path, type Problem } from "../messages/problem.ts";
import { listOf, sentences, type Text, text } from "../messages/text.ts";
import { grantsOf } from "./grants.ts";
import { identify, type People, type Person, peopleOf, possiblyOne } from "./identity.ts";
import type { Holder, LinkedPlan, Plan } from "./model.ts";
import { personLabel } from "./names.ts";
import { within } from "./read/parse.ts";
import { everyoneIn } from "./reallocations.ts";
import { asAnnounced, versionsOf } from "./versions.ts";

export function placeOfLink({ entry }: Pick<LinkedPlan, "entry">): Path {
  return ["otherPlans", entry, "file"];
}

/** Another plan's problems, each with its own place, as problems of the entry that leads to it. */
export function problemsOfLink(link: Pick<LinkedPlan, "entry" | "file">, problems: readonly Problem[]): Problem[] {
  return problems.map(({ message, path, location }) => {
    const place = [location ? formatLocation(location) : link.file, path && formatPath(path)].filter(Boolean).join(" ");
    return {
      path: placeOfLink(link),
      message: sentences(text(`无法使用其他计划（${place}）：`, `The other plan cannot be used (${place}):`), message),
    };
  });
}

/** Runs a calculation on another plan. */
export function withinLinked<T>(linked: LinkedPlan, work: () => T): T {
  try {
    return within(linked, work);
  } catch (error) {
    throw error instanceof InputError ? new InputError(problemsOfLink(linked, error.problems)) : error;
  }
}

type Everyone = Pick<People, "all" | "of">;

const identified = new WeakMap<Plan, Everyone>();

/** Everyone in any version of a plan, or of the plans that it leads to. */
export function peopleAcrossPlans(version: Plan): Everyone {
  if (!version.linked && !version.amendments) return peopleOf(version);
  const plan = asAnnounced(version);
  const people = identified.get(plan) ?? identifyAll([plan, ...(plan.linked ?? []).map((linked) => linked.plan)]);
  identified.set(plan, people);
  return people;
}

function identifyAll(plans: readonly Plan[]): Everyone {
  const rows = new Map(
    plans
      .flatMap(versionsOf)
      .flatMap((plan) => grantsOf(plan).map((grant) => [grant, everyoneIn(plan, grant)] as const)),
  );
  const people = identify([...rows.keys()], (grant) => rows.get(grant) ?? []);
  // A replay makes its own rows for newcomers, so a row is looked up by what it says.
  const byRow = new Map(people.all.flatMap((person) => person.rows.map((row) => [rowKey(row), person] as const)));
  return { all: people.all, of: (row) => byRow.get(rowKey(row)) ?? people.of(row) };
}

/** Rows with one id and one name are always one person. */
export function rowKey({ id, name }: Holder): string {
  return `${id}\n${name}`;
}

/** Someone in this plan, and those in others whom the files neither show to be them nor tell apart. */
export interface Lookalikes {
  own: Person;
  others: Person[];
}

export function lookalikesAcrossPlans(plan: Plan): Lookalikes[] {
  if (!plan.linked) return [];
  const ownGrants = new Set(versionsOf(plan).flatMap(grantsOf));
  const isOwn = ({ grants }: Person): boolean => grants.some((grant) => ownGrants.has(grant));
  return possiblyOne(peopleAcrossPlans(plan).all).flatMap((alike) => {
    const [own, others] = [alike.find(isOwn), alike.filter((person) => !isOwn(person))];
    return own && others.length > 0 ? [{ own, others }] : [];
  });
}

export function describeLookalikes(sets: readonly Lookalikes[]): Text {
  const pairs = sets.map(({ own, others }) => {
    const [here, there] = [personLabel(own.rows[0]), listOf(others.map(({ rows }) => personLabel(rows[0])))];
    return text(`${here.zh}与${there.zh}`, `${here.en} and ${there.en}`);
  });
  const { zh, en } = listOf(pairs, 5, "组");
  return text(
    `本计划与其他计划中有人姓名相同或工号相近：${zh}。个人上限和个税均按不同的人计算。是同一人的请统一工号和姓名，或各自填写证件号码（idNumber）。`,
    `People in this plan and another have one name or like ids: ${en}. The cap and the tax take them as different people. Use one id and name if they are one, or give each an idNumber.`,
  );
}
