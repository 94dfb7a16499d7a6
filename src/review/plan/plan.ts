import { after, firstMatch } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { awardsOf } from "./awards.ts";
import { type Fields, figure, pruned, Sourced, type Tree, word } from "./sourced.ts";

const WINDOWS = [1, 20, 60, 120];
const HELD_BACK = /^[^。%]{0,16}(?:限售|锁定|留|延长)[^。%]{0,6}至[^。]{0,8}任[职期]|^的?至[^。]{0,24}任期考核/;

function otherPlansOf({ stated, instruments }: Analysis): Tree {
  const [all, own] = [
    stated.figure("allPlans"),
    stated.figure("quantity") ?? stated.figure("quantity", instruments[0]),
  ];
  if (!all || !own || all.value.lte(own.value)) return undefined;
  const kind = instruments[0] === "esop" ? "esop" : "incentive";
  return [{ title: "其他在有效期内的计划", kind, quantity: new Sourced(all.value.minus(own.value).floor(), all) }];
}

/** The part of a plan file that the rules judge, as far as the draft states it. */
export function planOf(analysis: Analysis): Fields {
  const { identity, stated, draft } = analysis;
  const noAssistance = firstMatch(draft.body, /不(?:得|存在)?[为向][^。]{0,60}财务资助/);
  const holdback = draft.body
    .flatMap(({ figures }) => figures)
    .find((share) => share.unit === "ratio" && share.value.lte(1) && HELD_BACK.test(after(share)));
  const plan = {
    format: 1,
    company: {
      name: word(identity.name),
      shortName: word(identity.shortName),
      code: word(identity.code),
      board: word(identity.board),
      ownership: word(identity.ownership),
      shareCapital: figure(stated.figure("capital")),
      parValue: figure(stated.figure("par")),
      employees: figure(stated.figure("staff")),
    },
    plan: {
      title: word(identity.title),
      termMonths: figure(
        stated.figure("term") ??
          stated
            .about("term")
            .map((fact) => fact.figure)
            .sort((a, b) => b.value.compare(a.value))[0],
      ),
      officerHoldback: figure(holdback),
      averages: Object.fromEntries(
        WINDOWS.map((window) => [window, figure(stated.find({ topic: "average", window })?.figure)]),
      ),
    },
    declarations: { financialAssistance: noAssistance && new Sourced(false, noAssistance) },
    otherPlans: otherPlansOf(analysis),
    awards: awardsOf(analysis),
    esop: { unitPrice: figure(stated.figure("unitPrice")) },
  };
  return pruned(plan) as Fields;
}
