import { execFileSync, spawnSync } from "node:child_process";
import {
  closeSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";
import { installNode } from "../support/node-releases.ts";
import { examplePath, scratchFolder } from "../support/plans.ts";

const CLI = packagePath("dist", "cli.cjs");
const home = mkdtempSync(join(tmpdir(), "equiplan-wine-"));
const env = {
  PATH: process.env.PATH,
  HOME: home,
  WINEPREFIX: join(home, "prefix"),
  WINEDEBUG: "-all",
  LOCPATH: home,
  LC_ALL: "zh_CN.UTF-8",
  NODE_SKIP_PLATFORM_CHECK: "1",
};

/** Under Wine, node.exe cannot write to a Unix pipe, so it is given a file. */
function wine(cwd, ...args) {
  const log = join(home, "output.txt");
  const descriptor = openSync(log, "w");
  const { status } = spawnSync("wine", args, { cwd, env, stdio: ["ignore", descriptor, descriptor] });
  closeSync(descriptor);
  return { status, output: readFileSync(log, "utf8") };
}

/** A new drive E:, which holds the sample plan in a Chinese folder with a space in its name. */
function newDrive() {
  const [root, link] = [scratchFolder(), join(env.WINEPREFIX, "dosdevices", "e:")];
  symlinkSync(root, link);
  onTestFinished(() => rmSync(link));
  const folder = join(root, "律所 文件");
  cpSync(examplePath("sample"), join(folder, "计划.yaml"));
  return { root, folder };
}

const onDriveZ = (path) => `Z:${path.replaceAll("/", "\\")}`;
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8")).files;
const hiddenIn = (folder) => readdirSync(folder).filter((name) => name.startsWith("."));

beforeAll(() => {
  execFileSync("localedef", ["-i", "zh_CN", "-f", "UTF-8", join(home, env.LC_ALL)]);
  execFileSync("wine", ["wineboot", "--init"], { env, stdio: "ignore" });
}, 300_000);

afterAll(() => {
  spawnSync("wineserver", ["--wait"], { env });
  rmSync(home, { recursive: true });
});

// Of the releases on npm, only 23.4 both has the fault in rmSync and starts under Debian's Wine. It cannot write a PDF.
describe.each(["20.19.0", "23.4.0"])("node.exe %s", { timeout: 600_000 }, (version) => {
  const withPdf = test.skipIf(version === "23.4.0");
  let node = "";
  beforeAll(() => {
    node = installNode(join(home, version), version, "win-x64");
  });

  function equiplan(cwd, ...args) {
    const { status, output } = wine(cwd, node, onDriveZ(CLI), ...args);
    expect(status, `${args.join(" ")}\n${output}`).toBe(0);
    return output;
  }

  withPdf("the main commands work in a Chinese folder", () => {
    const { folder } = newDrive();
    equiplan(folder, "init", "新计划");
    expect(equiplan(folder, "check", "新计划\\*.yaml")).toContain("符合  price-floor");
    equiplan(folder, "check", "E:\\律所 文件\\计划.yaml", "--format", "sarif", "--out", "结果.sarif");
    equiplan(folder, "timeline", "计划.yaml", "--format", "ics", "--out", "日程.ics");
    expect(equiplan(folder, "cost", "新计划\\plan.yaml")).toContain("万元");
    equiplan(folder, "status", onDriveZ(examplePath("stock-life")), "--out", "台账.xlsx");
    equiplan(folder, "build", "新计划\\plan.yaml", "--out", "文件", "--only", "plan agreement");
    equiplan(folder, "import", "文件\\*.pdf", "--out", "导入.yaml");
    equiplan(folder, "review", "文件\\*.docx", "--annotate", "批注稿.docx");

    const read = (name) => readFileSync(join(folder, name), "utf8");
    expect(JSON.parse(read("结果.sarif")).version).toBe("2.1.0");
    expect(read("日程.ics")).toContain("公告草案");
    expect(read("导入.yaml")).toContain("8.05");
    expect(readdirSync(folder)).toEqual(expect.arrayContaining(["台账.xlsx", "批注稿.docx"]));
    expect(hiddenIn(folder)).toEqual([]);
  });

  test("a rebuild leaves no old register behind, and the documents are those that Linux builds", () => {
    const { folder } = newDrive();
    const build = ["build", "计划.yaml", "--format", "docx,md", "--out"];
    equiplan(folder, ...build, "文件");
    const plan = join(folder, "计划.yaml");
    writeFileSync(plan, readFileSync(plan, "utf8").replace("price: 8.05", "price: 8.50").replaceAll("\n", "\r\n"));
    equiplan(folder, ...build, "文件");
    execFileSync(process.execPath, [CLI, ...build, "linux"], { cwd: folder, stdio: "ignore" });

    const listing = (name) => readdirSync(join(folder, name), { recursive: true }).sort();
    expect(listing("文件")).toEqual(listing("linux"));
    expect(manifestIn(join(folder, "文件"))).toEqual(manifestIn(join(folder, "linux")));
  });

  test.each([
    ["E:\\", "."],
    ["\\\\?\\E:\\新\\文件", "新/文件"],
  ])("a build goes to %s", (out, path) => {
    const { root, folder } = newDrive();
    equiplan(folder, "build", "计划.yaml", "--out", out, "--only", "plan", "--format", "md");
    expect(manifestIn(join(root, path))).toMatchObject([{ document: "plan" }]);
    expect(hiddenIn(join(root, path))).toEqual([]);
  });

  withPdf("a failed build removes the folders that it made, and no other", () => {
    const { folder } = newDrive();
    mkdirSync(join(folder, "空"));
    const plan = join(folder, "计划.yaml");
    writeFileSync(plan, readFileSync(plan, "utf8").replace(/shortName: .*/, "shortName: 𠮷祥科技"));
    const { status, output } = wine(folder, node, onDriveZ(CLI), "build", "计划.yaml", "--out", "空\\新\\文件");
    expect([status, output]).toEqual([2, expect.stringContaining("𠮷")]);
    expect(readdirSync(join(folder, "空"))).toEqual([]);
  });
});
