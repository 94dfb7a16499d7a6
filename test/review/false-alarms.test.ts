import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { complaintsAbout, DRAFTS, draft, said, withPassage } from "./support.ts";

const passages = readFileSync(new URL("ordinary-wording.txt", import.meta.url), "utf8")
  .split(/^== /m)
  .slice(1)
  .map((entry) => [entry.slice(entry.indexOf("\n") + 1).trimEnd(), entry.slice(0, entry.indexOf("\n"))]);

describe("a draft with no mistake", () => {
  it.each(DRAFTS)("%s raises no alarm", async (name) => {
    const rules = (await complaintsAbout(draft(name))).map(({ status, rule }) => `${status} ${rule}`);
    // That draft sets its own price, at 46% of the average.
    expect(rules).toEqual(name === "star-type-two.md" ? ["warn price-floor"] : []);
  });

  it.each(passages)("may also say: %s", async (passage, name) => {
    const longer = withPassage(draft(name), passage);
    expect(longer).toContain(passage);
    expect(said(await complaintsAbout(longer))).toEqual(said(await complaintsAbout(draft(name))));
  });
});
