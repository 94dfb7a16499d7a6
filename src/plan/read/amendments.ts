import {
  formatPath,
  InputError,
  type Path,
  type Problem,
  refuse,
  refuseAny,
  startsWith,
} from "../../messages/problem.ts";
import { sentences, text } from "../../messages/text.ts";
import { grantsOf } from "../grants.ts";
import type { Amendment, EventOf, Plan } from "../model.ts";
import { at } from "../problems.ts";
import { valueAt } from "../schema.ts";
import { unevenSchedules } from "../sums.ts";
import { amendmentProblems } from "../validate/amendment.ts";
import { grantIn, placeOfChange } from "../versions.ts";
import { resolvePath, withValue } from "./amendment-paths.ts";
import type { Source } from "./source.ts";

/** Reads a plan from its data, as the file's own is read. */
type ReadVersion = (data: unknown) => Promise<Plan>;

const NO_VALUE = text(
  "没有给出新值。要删去这个字段，请重写包含它的上一级。",
  "No new value is given. To remove the field, restate the part that holds it.",
);

/** Reads the plan again after each amendment, and gives every version the list of them all. */
export async function readAmendments(announced: Plan, source: Source, read: ReadVersion): Promise<void> {
  const typed = source.data;
  const amendments: Amendment[] = [];
  let [before, data] = [announced, withValue(typed, ["events"], [])];
  for (const event of announced.events.filter((each) => each.type === "amendment")) {
    const changes: Amendment["changes"] = [];
    const keys = source.keysAt([...event.path, "changes"]);
    if (keys.length === 0) refuseAny([at([...event.path, "changes"], "没有列出任何变更。", "No change is listed.")]);
    for (const key of keys) {
      const place = [...event.path, "changes", key];
      const value = valueAt(typed, place) ?? refuse(NO_VALUE, { path: place });
      const path = resolvePath(key, data, place);
      refuseAny(overlaps(changes, path, place));
      changes.push({ path, place });
      data = withValue(data, path, value);
    }
    const after = await read(data).catch((error) => Promise.reject(blamed(error, { event, changes })));
    const amendment = { event, changes, before, after: Object.assign(after, { events: announced.events }) };
    refuseAny(amendmentProblems(amendment));
    if (unevenSchedules(before).length === 0 && unevenSchedules(after).length > 0)
      throw blamed(new InputError(unevenSchedules(after)), amendment);
    dateNewPrices(amendment);
    amendments.push(amendment);
    before = after;
  }
  if (amendments.length > 0)
    for (const plan of [announced, ...amendments.map(({ after }) => after)]) plan.amendments = amendments;
}

function overlaps(changes: Amendment["changes"], path: Path, place: Path): Problem[] {
  return changes
    .filter((other) => startsWith(path, other.path) || startsWith(other.path, path))
    .map(({ place: other }) =>
      at(
        place,
        `与“${other.at(-1)}”变更的是同一处。请合为一项。`,
        `This changes the same place as "${other.at(-1)}". Make them one.`,
      ),
    );
}

/** The plan was sound before, so whatever is wrong now is the amendment's doing. */
function blamed(error: unknown, amendment: { event: EventOf<"amendment">; changes: Amendment["changes"] }): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) => {
      if (!problem.path) return problem;
      const field = formatPath(problem.path);
      return {
        path: placeOfChange(amendment, problem.path) ?? [...amendment.event.path, "changes"],
        message: sentences(text(`变更后的 ${field}：`, `${field}, as amended:`), problem.message),
      };
    }),
  );
}

/** A new price is as on the day of its amendment, so earlier corporate actions do not move it again. */
function dateNewPrices({ event, changes, before, after }: Amendment): void {
  for (const grant of grantsOf(after)) {
    const old = grantIn(before, grant);
    const [priced, oldPrice] = grant.price ? [grant, old.price] : [grant.award, old.award.price];
    const isNamed = changes.some(({ path }) => formatPath(path) === formatPath([...priced.path, "price"]));
    grant.pricedOn = isNamed || !oldPrice || !priced.price?.eq(oldPrice) ? event.date : old.pricedOn;
  }
}
