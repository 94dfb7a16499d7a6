import { expect, test } from "vitest";
import { faultOfNode, unsupportedNode } from "../../src/cli/node-version.ts";

test("the supported releases are 20 from 20.19, and all from 22.12", () => {
  const releases = "18.20.8 20.9.0 20.18.3 20.19.0 21.7.3 22.11.0 22.12.0 23.5.0 24.1.0".split(" ");
  expect(releases.filter((release) => !unsupportedNode(release))).toEqual(["20.19.0", "22.12.0", "23.5.0", "24.1.0"]);
});

test("only 23.4 is warned about", () => {
  expect(["23.3.0", "23.4.0", "23.5.0", "23.40.0"].filter(faultOfNode)).toEqual(["23.4.0"]);
});
