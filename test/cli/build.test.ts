import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { readDraft } from "../../src/review/read/read.ts";
import { equiplan } from "../support/command.ts";
import { textOf } from "../support/document-text.ts";
import { readPages } from "../support/pdf.ts";
import { examplePath, planData, scratchFolder } from "../support/plans.ts";

function project() {
  const folder = scratchFolder();
  const [plan, out] = [join(folder, "plan.json"), join(folder, "out")];
  const files = () => JSON.parse(readFileSync(join(out, "manifest.json"), "utf8")).files;
  const build = (changes, ...args) => {
    writeFileSync(plan, JSON.stringify(planData("sample", changes), null, 1));
    return equiplan("build", plan, "--out", out, ...args);
  };
  const bytes = (document, extension, holder = null) =>
    readFileSync(
      join(
        out,
        files().find((file) => file.document === document && file.holder === holder && file.path.endsWith(extension))
          .path,
      ),
    );
  return { folder, out, files, build, bytes };
}

test("the filing set is Word and PDF, personal documents are PDF, and the manifest is true", async () => {
  const { out, files, build, bytes } = project();
  const { code, stdout } = await build({
    "first.allocation.0.idNumber": "X1234567",
    "first.allocation.0.title": "=1+1",
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining("wording.targetRationale")]);
  const kinds = (document) =>
    files()
      .filter((file) => file.document === document)
      .map(({ path }) => path.split(".").at(-1));
  expect(["plan", "register", "agreement"].map(kinds)).toEqual([["docx", "pdf"], ["xlsx"], ["pdf", "pdf", "pdf"]]);
  expect(
    files().filter(
      ({ path, sha256 }) =>
        createHash("sha256")
          .update(readFileSync(join(out, path)))
          .digest("hex") !== sha256,
    ),
  ).toEqual([]);
  expect(await readPages(bytes("grant-notice", "pdf", "E1"))).toHaveLength(1);

  const register = read(bytes("register", "xlsx")).Sheets.名册;
  expect(utils.sheet_to_json(register)[0]).toMatchObject({
    工号: "E1",
    职务: "=1+1",
    身份证件号码: "X1234567",
    应缴金额: 8_050_000,
  });
  expect(register.C2.f).toBeUndefined();
});

test("a real agreement reads the same in every format", async () => {
  const { build, bytes } = project();
  await build(
    { "first.allocation.1.title": "R&D|总监<b>{{x}}**" },
    "--only",
    "agreement",
    "--format",
    "pdf,docx,html,md",
  );
  const [pdf, ...others] = await Promise.all(
    ["pdf", "docx", "html", "md"].map((format) => textOf(bytes("agreement", format, "E2"), format)),
  );
  // Word makes the clause numbers itself, so its text is read with them resolved.
  const { passages } = await readDraft({ file: "协议.docx", bytes: bytes("agreement", "docx", "E2") });
  others[0] = passages.map(({ raw }) => raw.replace(/\s/g, "")).join("");
  // A PDF repeats a table's header on each page that it reaches, and Word reads the signatures across, not down.
  const once = (text) => {
    const [terms, signatures] = text.replaceAll("解除限售期考核年度业绩考核目标", "").split("甲方（盖章）");
    return terms + [...signatures].sort().join("");
  };
  expect(others.map(once)).toEqual([once(pdf), once(pdf), once(pdf)]);
  expect(pdf).toContain("R&D|总监<b>{{x}}**");
});

test("a failing plan builds nothing, or with --force is marked on every page", async () => {
  const { out, build, bytes } = project();
  expect([(await build({ "award.price": "8.04" })).code, existsSync(out)]).toEqual([1, false]);
  expect((await build({ "award.price": "8.04" }, "--force", "--only", "plan")).code).toBe(0);
  expect((await readPages(bytes("plan", "pdf"))).filter(({ margins }) => !margins.includes("未通过合规检查"))).toEqual(
    [],
  );
});

test("a character that no font has names its row and leaves the last build whole", async () => {
  const { files, build } = project();
  await build({}, "--only", "grant-notice");
  const before = files();
  const { code, stderr } = await build({ "first.allocation.2.name": "李\u{21243}" }, "--only", "grant-notice");
  expect([code, files()]).toEqual([2, before]);
  expect(stderr).toMatch(/plan\.json:\d{2,}:\d+ {2}awards\[0]\.grants\[0]\.allocation\[2]\.name.*U\+21243/);
});

test("a rebuild removes a stale file, keeps other documents, and spares an edited one", async () => {
  const { out, files, build } = project();
  await build({}, "--only", "agreement,grant-notice");
  const two = { "first.allocation.2": null, "first.quantity": "140万", "reserve.quantity": "35万" };
  await build(two, "--only", "agreement");
  expect(
    files()
      .map(({ document, holder }) => `${document} ${holder}`)
      .sort(),
  ).toEqual(["agreement E1", "agreement E2", "grant-notice E1", "grant-notice E2", "grant-notice E3"]);
  const edited = join(out, files().find(({ document }) => document === "agreement").path);
  writeFileSync(edited, "signed");
  expect([(await build(two, "--only", "agreement")).code, readFileSync(edited, "utf8")]).toEqual([2, "signed"]);
  expect((await build(two, "--only", "agreement", "--overwrite")).code).toBe(0);
});

test("no id or name leads out of the folder", async () => {
  const { folder, files, build } = project();
  await build(
    {
      "first.allocation.0.id": "../../x",
      "first.allocation.1.id": "e3",
      "first.allocation.1.name": "员工丙",
      "plan.title": "../CON",
    },
    "--only",
    "plan,grant-notice",
    "--format",
    "md",
  );
  expect(readdirSync(folder).sort()).toEqual(["out", "plan.json"]);
  expect(new Set(files().map(({ path }) => path.toLowerCase())).size).toBe(4);
});

test("--merge puts all agreements in one PDF", async () => {
  const { build, bytes } = project();
  await build({}, "--only", "agreement", "--merge");
  expect(await textOf(bytes("merged-agreements", "pdf"), "pdf")).toMatch(/员工甲.*员工乙.*员工丙/);
});

test.each(["restricted-stock", "option", "restricted-stock-2", "esop"])(
  "init gives a %s plan that builds, and overwrites nothing",
  async (instrument) => {
    const folder = scratchFolder();
    const init = () => equiplan("init", folder, "--instrument", instrument, "--board", "star");
    expect((await init()).code).toBe(0);
    expect(
      (await equiplan("build", join(folder, "plan.yaml"), "--out", join(folder, "out"), "--format", "md")).code,
    ).toBe(0);
    expect((await equiplan("check", join(folder, "plan.yaml"), "--strict")).code).toBe(1);
    writeFileSync(join(folder, "plan.yaml"), "mine");
    expect([(await init()).code, readFileSync(join(folder, "plan.yaml"), "utf8")]).toEqual([2, "mine"]);
  },
);

test("copied templates build the same bytes, and copying again keeps an edit", async () => {
  const { folder, files, build } = project();
  const own = join(folder, "templates");
  await equiplan("templates", own, "--variables", examplePath("sample"));
  await build({}, "--format", "md");
  const shipped = files();
  expect([(await build({}, "--format", "md", "--templates", own)).code, files()]).toEqual([0, shipped]);
  const { agreement } = JSON.parse(readFileSync(join(own, "variables.json"), "utf8"));
  expect(agreement.allotment.amount).toBe("8,050,000.00");
  expect(Object.keys(agreement)).toEqual(expect.arrayContaining(["body", "instruments", "terms"]));
  writeFileSync(join(own, "plan/final.hbs"), "mine");
  await equiplan("templates", own);
  expect(readFileSync(join(own, "plan/final.hbs"), "utf8")).toBe("mine");
});
