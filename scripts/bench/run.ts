/**
 * Measures the built command against its targets: `npm run bench -- [OLDER_BUILD_FOLDER] [ROW...]`.
 * The folder is a built checkout to compare with. Without names, every row is measured.
 */
import { existsSync, mkdtempSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { remove } from "../../src/disk/folders.ts";
import { commandIn } from "./measure.ts";
import { ROWS } from "./rows.ts";

const args = process.argv.slice(2);
const asked = args.filter((arg) => Object.hasOwn(ROWS, arg));
// npm runs a script in the package's folder, and says where it was started.
const [older, ...strays] = args
  .filter((arg) => !asked.includes(arg))
  .map((arg) => resolve(process.env.INIT_CWD ?? "", arg));
if (strays.length > 0 || (older && !existsSync(commandIn(older)))) {
  console.error(`Give at most one folder, with dist/cli.cjs in it, and any of: ${Object.keys(ROWS).join(", ")}.`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${gigabytes} GB, Node ${process.version}\n`);
console.log("| Row | Work | Measured | Target | Result |\n|---|---|---|---|---|");
for (const [name, { work, target, run }] of Object.entries(ROWS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  const folder = mkdtempSync(join(tmpdir(), "equiplan-bench-"));
  try {
    const { measured, isMet } = await run({ folder, older });
    const result = isMet === undefined ? "" : isMet ? "met" : "missed";
    console.log(`| \`${name}\` | ${work} | ${measured} | ${target} | ${result} |`);
  } finally {
    remove(folder);
  }
}
