/**
 * Each rule has a file of its name in cases/. Under each status, a case names itself and lists its changes to the plan.
 * `$plan` picks another example, `$asOf` sets the day, `$amend` makes it a diff, and `$finding` lists fields to expect.
 * The page must also word each case without a key, a flag or a command.
 */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { AMENDMENT_RULE } from "../../src/rules/amendment/amendment.ts";
import { comparePlans } from "../../src/rules/amendment/diff.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { STATUSES } from "../../src/rules/finding.ts";
import { RULES } from "../../src/rules/list.ts";
import { UNUSED_WAIVER } from "../../src/rules/waivers.ts";
import { messagesOnPage, technicalWordsIn } from "../editor/page-words.ts";
import { parseText, planData, planFileWith } from "../support/plans.ts";

const folder = new URL("cases/", import.meta.url);
const suites = readdirSync(folder).map((file) => ({
  id: file.replace(".yaml", ""),
  ...parse(readFileSync(new URL(file, folder), "utf8"), { merge: true }),
}));

test("every rule has cases on each side of its limit", () => {
  const twoSided = suites.filter((suite) => (suite.pass || suite.none) && (suite.fail || suite.warn || suite.missing));
  expect(twoSided.map(({ id }) => id).sort()).toEqual(
    [...RULES, AMENDMENT_RULE, UNUSED_WAIVER].map(({ id }) => id).sort(),
  );
  // These only ask for a fact.
  const canBreach = RULES.filter(
    ({ id }) => !["pricing-explanation", "soe-peers", "reserve-schedule"].includes(id),
  ).map(({ id }) => id);
  expect(canBreach.filter((id) => !suites.some((suite) => suite.id === id && (suite.fail || suite.warn)))).toEqual([]);
});

describe.each(suites)("$id", ({ id, plan = "sample", base = {}, ...byStatus }) => {
  const cases = Object.entries(byStatus).flatMap(([status, named]) =>
    Object.entries(named).map(([name, changes]) => ({ status, name, changes })),
  );

  test.each(cases)(
    "$status: $name",
    async ({ status, changes: { $plan, $asOf: asOf, $amend, $finding = {}, ...changes } }) => {
      const [name, changed] = [$plan ?? plan, { ...($plan ? {} : base), ...changes }];
      const data = planData(name, changed);
      const planFile = await parseText(JSON.stringify(data, null, 1));
      const report = checkPlan(planFile, { asOf });
      const { findings } = $amend
        ? comparePlans(planFile, await planFileWith(name, { ...changed, ...$amend }), { asOf }).report
        : report;
      const [worst = { status: "none" }] = findings
        .filter(({ rule }) => rule === id)
        .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
      expect(worst).toMatchObject({ status, ...$finding });
      if (status === "missing")
        expect(worst.message.en).toContain(String(worst.path.findLast((step) => typeof step === "string")));

      const messages = messagesOnPage(report, planFile.plan, data);
      expect(messages).not.toEqual([]);
      expect(messages.flatMap(technicalWordsIn)).toEqual([]);
    },
  );
});

test("an article number is given only where the text was seen, and each history is in order", () => {
  const histories = RULES.flatMap(({ law = [] }) => law.map(({ history }) => history));
  expect(histories.flat().filter(({ citation }) => citation.article !== null && citation.verified !== "text")).toEqual(
    [],
  );
  expect(
    histories.filter((history) => history.some(({ from }, index) => from <= (history[index - 1]?.from ?? ""))),
  ).toEqual([]);
});
