import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../../src/disk/package.ts";

export const read = (page) => readFileSync(packagePath(page), "utf8");
export const pages = [
  "README.md",
  ...readdirSync(packagePath("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const linesIn = (page) =>
  [...read(page).matchAll(/```sh\n(.*?)```/gs)].flatMap(([, block]) => block.split("\n"));
