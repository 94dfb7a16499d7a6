import { spawnSync } from "node:child_process";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { packagePath } from "../../../src/disk/package.ts";
import { LATER_TERMS } from "../../../src/documents/templates/later-terms.ts";
import { papersOf, shipped } from "../../support/documents.ts";
import { planFileWith, refusal } from "../../support/plans.ts";

const copy = (name, source) => ({ name, file: `firm/${name}`, source });
const draft = async (name, changes, own, only = ["plan"]) =>
  papersOf(await planFileWith(name, changes), { own, only }).read();

const DEMOTION = { "leavers.demotion": { unvested: "reduce", price: "grant" } };
const FORFEITS_ALL = copy("phrases/leaver-treatment.hbs", "其权益全部失效");

test("a clause that cannot word a term is refused, by file and field", async () => {
  expect(await refusal(() => draft("sample", DEMOTION, [FORFEITS_ALL]))).toMatch(
    /^firm\/phrases\/leaver-treatment\.hbs.*leavers\.demotion\.unvested[^\n]*$/,
  );
});

test("it builds without the term, for a paper without the clause, or once it says that it covers the term", async () => {
  expect(await draft("sample", {}, [FORFEITS_ALL])).toContain("其权益全部失效");
  expect(await draft("sample", DEMOTION, [FORFEITS_ALL], ["grantee-list"])).toContain("激励对象名单");
  const covering = copy(FORFEITS_ALL.name, "{{! covers unvested }}按新岗位处理");
  expect(await draft("sample", DEMOTION, [covering])).toContain("按新岗位处理");
});

test("copies of today's templates word every term, and keep a chapter for each instrument", async () => {
  const own = shipped.map(({ name, source }) => copy(name, source));
  expect(await draft("combined", DEMOTION, own)).toBe(await draft("combined", DEMOTION, []));
});

test("every later term's sign is in a shipped template", () => {
  expect(LATER_TERMS.filter(({ sign }) => !shipped.some(({ source }) => sign.test(source)))).toEqual([]);
});

// The released templates come from the project's history, which a shallow clone lacks.
const archive = spawnSync("git", ["archive", "--format=zip", "273b4fd:templates"], { cwd: packagePath() });

describe.skipIf(archive.status !== 0)("the released templates", () => {
  const released = Object.entries(archive.status === 0 ? unzipSync(archive.stdout) : {})
    .filter(([name]) => !name.endsWith("/"))
    .map(([name, bytes]) => copy(name, strFromU8(bytes)));
  const named = (pattern) => released.filter(({ name }) => pattern.test(name));
  const MIXES = {
    "all of them": released,
    "documents and parts": named(/^(?:documents|parts)/),
    "chapters and phrases": named(/^(?:plan|esop|phrases)\//),
    "every other file": released.filter((_, index) => index % 2 === 0),
    "the rest": released.filter((_, index) => index % 2 === 1),
  };

  describe.each(["stock-life", "esop-life", "combined"])("build each paper of %s", (name) => {
    test.each(Object.keys(MIXES))(
      "%s",
      async (mix) => {
        const { samples, textOf } = papersOf(await planFileWith(name), { own: MIXES[mix] });
        expect(samples.map(textOf).join()).toContain("（草案）");
      },
      60_000,
    );
  });

  test("a firm's chapter is not passed over in a combined draft", async () => {
    const [price] = named(/^plan\/price/);
    expect(await draft("combined", {}, [copy(price.name, `${price.source}本所的条款`)])).toContain("本所的条款");
  });

  test.each([
    [DEMOTION, "phrases/leaver-treatment", "leavers.demotion.unvested"],
    [
      { "leavers.retirement": { unvested: "pro-rata", price: "grant" } },
      "phrases/leaver-treatment",
      "retirement.unvested",
    ],
    [{ "performance.targets.2027": { metric: "revenue", atMost: "9亿" } }, "phrases/condition", "atMost"],
    [
      {
        "performance.targets.2027": { metric: "revenue", target: "9亿", tiers: [{ completion: "80%", payout: "80%" }] },
      },
      "phrases/condition",
      "completion",
    ],
    [{ "reserve.countFrom": "first-grant" }, "phrases/window", "awards[0].grants[1].countFrom"],
    [{ "award.dividends": "held" }, "plan/rights", "awards[0].dividends"],
    [{ "award.extraLock": { months: 6 } }, "plan/schedule", "awards[0].extraLock"],
    [
      { "plan.officerHoldback": "20%", "plan.officerHoldbackForm": "deferred" },
      "phrases/holdback",
      "officerHoldbackForm",
    ],
  ])("%j is refused", async (changes, file, field) => {
    const lines = (await refusal(() => draft("sample", changes, released))).split("\n");
    expect(lines.find((line) => line.startsWith(`firm/${file}.hbs`))).toContain(field);
  });
});
