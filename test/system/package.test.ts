import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";
import { scratchFolder } from "../support/plans.ts";

const MINUTES = 60_000;

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

/** The files that git would take, as they are now, in a repository of their own. Packing there leaves dist/ alone. */
function freshRepository() {
  const folder = scratchFolder();
  const files = run(packagePath(), "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((each) => each && existsSync(packagePath(each))))
    cpSync(packagePath(file), join(folder, file));
  run(folder, "git", "init", "-q");
  run(folder, "git", "add", "-A");
  run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "test");
  return folder;
}

function packed() {
  const folder = freshRepository();
  run(folder, "npm", "ci");
  run(folder, "npm", "pack");
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

test.each([
  ["npm pack", packed],
  ["a git URL", () => `git+${pathToFileURL(freshRepository())}`],
])(
  "installed from %s, the command and the library work",
  (_, source) => {
    const home = join(scratchFolder(), "律所 文件");
    mkdirSync(home);
    writeFileSync(join(home, "package.json"), '{ "type": "module" }');
    run(home, "npm", "install", source());
    const equiplan = (...args) => run(home, "npx", "--no-install", "equiplan", ...args);

    equiplan("init");
    equiplan("build", "plan.yaml", "--out", "out");
    const { files } = JSON.parse(readFileSync(join(home, "out", "manifest.json"), "utf8"));
    expect(files.filter(({ document }) => document === "agreement")).toHaveLength(3);
    const draft = files.find(({ document, path }) => document === "plan" && path.endsWith(".pdf")).path;
    expect(equiplan("import", join("out", draft))).toContain("8.05");

    writeFileSync(
      join(home, "use.ts"),
      'import { check } from "equiplan";\nconst rule: string | undefined = (await check("plan.yaml")).findings[0]?.rule;\n// @ts-expect-error\ncheck(rule, { lang: "fr" });\n',
    );
    run(
      home,
      packagePath("node_modules", ".bin", "tsc"),
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    );
    const installed = join(home, "node_modules", "equiplan");
    expect(run(home, process.execPath, join(installed, "examples", "library.mjs"))).toContain("5616375");

    expect(
      ["LICENSE", "assets/fonts/OFL.txt", "dist/THIRD-PARTY-LICENCES.txt"].filter(
        (file) => !existsSync(join(installed, file)),
      ),
    ).toEqual([]);
    const sizes = readdirSync(join(home, "node_modules"), { recursive: true, encoding: "utf8" }).map(
      (file) => statSync(join(home, "node_modules", file)).size,
    );
    console.log(`installed: ${Math.round(sizes.reduce((sum, size) => sum + size) / 1e6)} MB`);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(120e6);
  },
  10 * MINUTES,
);
