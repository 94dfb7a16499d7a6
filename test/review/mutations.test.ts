import { expect, it } from "vitest";
import { mutationsOf, runMutations } from "./mutations.ts";
import { draft } from "./support.ts";

it.each(["beijing-summary.txt", "esop-units.txt"])(
  "catches nine in ten of the verifiable changes to %s",
  async (name) => {
    const mutations = mutationsOf(draft(name), 7).filter(({ isVerifiable }) => isVerifiable);
    const { missed, alarms } = await runMutations(draft(name), mutations);
    expect(mutations.length).toBeGreaterThan(40);
    expect(missed.length / mutations.length).toBeLessThan(0.1);
    expect(alarms).toEqual([]);
  },
);
