import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** Installs a release of Node.js from its npm package into `folder`, and gives the path of the program. */
export function installNode(folder, version, system = `${process.platform}-${process.arch}`) {
  const name = `node-${system}`;
  // Without --force, npm refuses a package for another system.
  const flags = ["--prefix", folder, "--no-save", "--ignore-scripts", "--prefer-offline", "--force"];
  execFileSync("npm", ["install", `${name}@${version}`, ...flags], { stdio: "pipe" });
  return join(folder, "node_modules", name, "bin", system.startsWith("win") ? "node.exe" : "node");
}
