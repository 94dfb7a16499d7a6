// A build that sends itself a signal just before its nth rename. Usage: doomed-build.ts DIR N SIGNAL
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { AFTER, build } from "./builds.ts";

const [dir = "", nth, signal] = process.argv.slice(2);
const rename = fs.renameSync;
let renames = 0;
fs.renameSync = (from, to) => {
  if (++renames === Number(nth)) process.kill(process.pid, signal);
  rename(from, to);
};
syncBuiltinESMExports();
build(dir, AFTER);
