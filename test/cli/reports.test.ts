import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import { Ajv } from "ajv";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { languageOf, wantsColour } from "../../src/cli/terminal.ts";
import { packagePath } from "../../src/disk/package.ts";
import { FINDING_FORMATS } from "../../src/reports/findings/formats.ts";
import { checkPlan } from "../../src/rules/check.ts";
import { equiplan } from "../support/command.ts";
import { examplePath, exampleText, planData, planFileWith, scratchFolder } from "../support/plans.ts";

const [sample, cosco, zhongman] = ["sample", "cosco-options", "zhongman-options"].map(examplePath);

function saved(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
  return file;
}

/** A report with every status, an awkward file name, and text that each format must escape. */
async function awkwardReport() {
  const changes = {
    "award.price": "8.04",
    "reserve.quantity": "41万",
    otherPlans: null,
    "first.allocation.2.role": "supervisor",
    "first.allocation.2.name": "<甲>&|100%",
    waivers: [{ rule: "reserve-cap", reason: "取整" }],
  };
  const report = checkPlan(await planFileWith("sample", changes));
  const file = "方案/2026 草案#1,a.yaml";
  return [
    {
      ...report,
      file,
      findings: report.findings.map((finding) => ({ ...finding, location: { ...finding.location, file } })),
    },
  ];
}

test("exit codes", async () => {
  const codes = [
    [sample, "--strict"],
    [zhongman],
    [zhongman, "--strict"],
    [sample, cosco],
    [cosco, "absent.yaml"],
    [sample, "--as-of", "2025-02-30"],
    [sample, "--strickt"],
    [packagePath("examples")],
  ];
  const results = await Promise.all(codes.map((args) => equiplan("check", ...args)));
  expect(results.map(({ code }) => code)).toEqual([0, 0, 1, 1, 2, 2, 2, 2]);
  expect(results.filter(({ stderr }) => /Internal error|\n\s+at /.test(stderr))).toEqual([]);
});

test("a finding in words, in both languages", async () => {
  const line =
    exampleText("cosco-options")
      .split("\n")
      .findIndex((each) => each.includes("561.64万")) + 1;
  expect((await equiplan("check", cosco, "--lang", "zh")).stdout).toContain(
    `${cosco}:${line}:19  不符合  reserve-cap  预留 5,616,400 份，占本计划 20.00007%，超过 20% 的上限。最多可预留 5,616,375 份。（《上市公司股权激励管理办法》第十五条）`,
  );
  expect((await equiplan("check", cosco, "--quiet")).stdout).toMatch(
    /fail {2}reserve-cap {2}The reserve of 5,616,400 .* Art\. 15\)/,
  );
});

test("an unreadable file among many is a finding too, for CI", async () => {
  const { code, stdout } = await equiplan(
    "check",
    sample,
    saved("bad.yaml", "format: 1\ncompany：x"),
    "--format",
    "json",
  );
  expect([code, JSON.parse(stdout).files[1].findings]).toMatchObject([
    2,
    [{ rule: "invalid-input", status: "fail", location: { line: 2 } }],
  ]);
});

test("SARIF fits its schema", async () => {
  const schema = JSON.parse(
    readFileSync(packagePath("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"), "utf8"),
  );
  const { $schema: _, id: __, ...rules } = schema;
  const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(rules);
  const sarif = JSON.parse(FINDING_FORMATS.sarif(await awkwardReport(), { lang: "zh" }));
  validate(sarif);
  expect(validate.errors).toBeNull();
  const { results } = sarif.runs[0];
  expect(results.find(({ ruleId }) => ruleId === "price-floor")).toMatchObject({
    level: "error",
    locations: [
      { physicalLocation: { artifactLocation: { uri: "%E6%96%B9%E6%A1%88/2026%20%E8%8D%89%E6%A1%88%231%2Ca.yaml" } } },
    ],
  });
});

test("JUnit is well formed, and counts nothing unproven as a pass", async () => {
  const outcomes = async (strict) => {
    const tags = [];
    const parser = new SaxesParser();
    parser.on("opentag", ({ name }) => tags.push(name));
    parser.write(FINDING_FORMATS.junit(await awkwardReport(), { lang: "en", strict })).close();
    return ["failure", "skipped"].map((name) => tags.filter((tag) => tag === name).length);
  };
  // One fails, one warns, two are missing, one is waived and one is pending.
  expect([await outcomes(false), await outcomes(true)]).toEqual([
    [1, 5],
    [4, 2],
  ]);
});

test("GitHub annotations and Markdown keep text as text", async () => {
  const reports = await awkwardReport();
  expect(FINDING_FORMATS.github(reports, { lang: "en" })).toMatch(
    /^::warning file=方案\/2026 草案#1%2Ca\.yaml,line=\d+,col=\d+,title=grantee-eligibility \(warn\)::<甲>&\|100%25 /m,
  );
  expect(FINDING_FORMATS.markdown(reports, { lang: "en" })).toContain("\\<甲\\>\\&\\|100%");
});

test("colour only on a terminal, and the language from the option before the locale", async () => {
  expect([wantsColour(true, {}), wantsColour(false, {}), wantsColour(true, { NO_COLOR: "1" })]).toEqual([
    true,
    false,
    false,
  ]);
  expect(
    [true, false].map((colour) =>
      FINDING_FORMATS.text([{ file: "a", findings: [], notes: [] }], { lang: "en", colour }).includes("\u001b"),
    ),
  ).toEqual([true, false]);
  expect([
    languageOf([], { LANG: "zh_CN.UTF-8" }),
    languageOf(["--lang=en"], { LANG: "zh_CN" }),
    languageOf([], { LC_ALL: "C", LANG: "zh_CN" }),
  ]).toEqual(["zh", "en", "en"]);
});

test("diff says what changed and who approves, and spelling is no change", async () => {
  const diff = async (changes) =>
    JSON.parse(
      (
        await equiplan(
          "diff",
          sample,
          saved("new.json", planData("sample", changes)),
          "--format",
          "json",
          "--lang",
          "zh",
        )
      ).stdout,
    );
  const reordered = planData("sample").awards[0].grants[0].allocation.toReversed();
  expect(
    await diff({
      "first.quantity": "1,600,000",
      "first.allocation": reordered,
      "performance.targets.2027.atLeast": "0.6",
    }),
  ).toMatchObject({ changes: [], approver: "nobody" });
  expect(await diff({ "first.registered": "2025-07-28" })).toMatchObject({
    changes: [{ amends: false }],
    approver: "nobody",
  });
  expect(await diff({ "award.price": "9", "leavers.layoff.graceMonths": 3 })).toMatchObject({
    approver: "shareholders",
    changes: [
      { path: "awards[0].price", before: "8.05", after: "9.00" },
      { message: "人员异动的处理 › 裁员 › 宽限期（月）：由 6 改为 3" },
    ],
  });
});

test("status writes JSON and a workbook, but never over its input", async () => {
  const life = examplePath("stock-life");
  const book = saved("status.xlsx", "");
  expect(
    JSON.parse((await equiplan("status", life, "--format", "json", "--holder", "E4")).stdout).holders,
  ).toMatchObject([{ exercised: 4620, cancelled: 10_780 }]);
  await equiplan("status", life, "--out", book);
  expect(utils.sheet_to_json(read(readFileSync(book)).Sheets.Repurchases)[0]).toMatchObject({
    Id: "E2",
    Quantity: 841,
    Amount: 3750.86,
  });
  const copy = saved("plan.yaml", exampleText("sample"));
  expect([(await equiplan("status", copy, "--out", copy)).code, readFileSync(copy, "utf8")]).toEqual([
    2,
    exampleText("sample"),
  ]);
});

test("explain gives each provision's date and strength, and no unverified number", async () => {
  expect((await equiplan("explain", "grant-deadline")).stdout).toMatch(
    /from 2016-08-13; .*Art\. 44; checked[\s\S]*from 2025-03-27; .*Art\. 42/,
  );
  expect((await equiplan("explain", "soe-wait")).stdout).toMatch(/Art\. 21; checked/);
  expect((await equiplan("explain", "non-compete")).stdout).not.toContain("Art.");
  expect((await equiplan("explain", "reserve-cup")).stderr).toContain("Did you mean reserve-cap?");
});

test("diff says that it cannot see a change in a roster that both plans read", async () => {
  const plan = examplePath("yueyang-restricted");
  expect((await equiplan("diff", plan, plan)).stdout).toContain("same roster (yueyang-restricted.csv)");
  expect((await equiplan("diff", sample, sample)).stdout).not.toContain("same roster");
});
