/** Writes the pages of the manual that come from the rules and the schema. A test fails when they are stale. */
import { writeFileSync } from "node:fs";
import { packagePath } from "../src/disk/package.ts";
import { generatedPages } from "./generated-pages.ts";

for (const [name, content] of Object.entries(generatedPages())) writeFileSync(packagePath("docs", name), content);
